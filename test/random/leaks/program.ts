/** A type as text, and what the types around it have to know of it. */
export interface Shape {
  type: string;
  /** Every value is an object, as a `WeakRef` needs. */
  isObject?: boolean | undefined;
  /** A mapped type would keep all that the value holds, since it has no private member and cannot be called. */
  isMappable?: boolean | undefined;
  /** A promise of it would be flattened. */
  isThenable?: boolean | undefined;
}

/** The text of one case's file of models. */
export class Program {
  private readonly lines = new Set<string>();
  private readonly names = new Map<string, string>();

  /** Adds a statement, unless the file has it already. */
  add(text: string): void {
    this.lines.add(text);
  }
  /** Declares a type once for each text, so that both sides share what is equal, and returns its name. */
  named(stem: string, declaration: (name: string) => string): string {
    const key = declaration(stem);
    const name = this.names.get(key) ?? `${stem}${this.names.size + 1}`;
    this.names.set(key, name);
    this.add(`export ${declaration(name)}`);
    return name;
  }
  /** A static block that lets the search read a `#private` field, as a debugger could. */
  peek(field: string): string {
    this.add("export const peeks: ((value: object) => unknown)[] = [];");
    return `static { peeks.push((value) => (${field} in value ? value.${field} : undefined)); }`;
  }
  get text(): string {
    return `${[...this.lines].join("\n")}\n`;
  }
}
