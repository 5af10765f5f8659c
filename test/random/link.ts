import type { Draw } from "./draw.js";

export type Side = "from" | "to";
export type Both<T> = Record<Side, T>;
export const both = <T>(make: (side: Side) => T): Both<T> => ({ from: make("from"), to: make("to") });

/** A source value with one thing wrong in it, and the place of that thing. */
export interface Spoiled {
  value: unknown;
  path: (string | number)[];
}

/** A source value and what it has to become. The two are drawn together, so no converter makes one of the other. */
export interface Sample extends Both<any> {
  spoiled?: Spoiled | undefined;
}

/** A source type and a target type as text, and their values. */
export interface Link extends Both<string> {
  sample(draw: Draw): Sample;
  /** A value of the target that can be written as JSON, for defaults and initializers. */
  constant?: unknown;
}

/** Spoils one of the parts, and has `rebuild` put the source values together again. */
export function spoilOne(
  draw: Draw,
  parts: readonly Sample[],
  steps: (index: number) => Spoiled["path"],
  rebuild: (values: unknown[]) => unknown,
): Spoiled | undefined {
  const chosen = draw.pick(parts.flatMap((part, index) => (part.spoiled ? [index] : [])));
  if (chosen === undefined) return undefined;
  const { value, path } = parts[chosen]!.spoiled!;
  const one = rebuild(parts.map((part, index) => (index === chosen ? value : part.from)));
  const several = parts.map(({ from, spoiled }) => (spoiled ? severalOf(spoiled) : { value: from, paths: [] }));
  const paths = several.flatMap((part, index) => part.paths.map((inner) => [...steps(index), ...inner]));
  const spoiled = { value: one, path: [...steps(chosen), ...path] };
  const all = rebuild(several.map((part) => part.value));
  // Equal spoiled items of a Set would become one.
  if (!(all instanceof Set) || all.size === parts.length) SEVERAL.set(spoiled, { value: all, paths });
  return spoiled;
}

const SEVERAL = new WeakMap<Spoiled, { value: unknown; paths: Spoiled["path"][] }>();

/** The same value with every part spoiled that can be, and the paths of them all. */
export function severalOf(spoiled: Spoiled) {
  return SEVERAL.get(spoiled) ?? { value: spoiled.value, paths: [spoiled.path] };
}

/** Assigns, with `__proto__` as an ordinary key. */
export function put<T extends object>(target: T, key: string | number, value: unknown): T {
  return Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The declarations of one pair, and what its parts have learnt about the whole. */
export class Scope {
  readonly declarations: string[] = [];
  /** The named models around the type that is being written, outermost first. */
  enclosing: Link[] = [];
  /** Inside a type that both sides share, where a tag would speak for both. */
  shared = false;
  invertible = true;
  /** How many fields lead back to a model around them. */
  backReferences = 0;
  hasCycleInParameter = false;
  private count = 0;
  private readonly taken = new Set<string>();

  constructor(private readonly typeNames: readonly string[]) {}

  fresh(stem: string): string {
    return `${stem}${++this.count}`;
  }
  claim(wanted: string | undefined, stem: string): string {
    const name = wanted === undefined || this.taken.has(wanted) ? this.fresh(stem) : wanted;
    this.taken.add(name);
    return name;
  }
  typeName(stem: string): string {
    return this.claim(
      this.typeNames.find((name) => !this.taken.has(name)),
      stem,
    );
  }
  /** A global's name, which a model of the pair may hide. */
  global(name: string): string {
    return this.typeNames.includes(name) ? `globalThis.${name}` : name;
  }
  declare(text: string): void {
    this.declarations.push(`export ${text}`);
  }
}
