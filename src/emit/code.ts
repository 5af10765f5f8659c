// Code stays a tree until its file is printed. What the emitter needs to know of it is asked of the tree.

const WIDTH: number = 120;

/** A plain string is one token or more that use no variable and never break. */
export type Code = string | Parts;

interface Facts {
  /** The variable or type parameter that this is. */
  readonly variable?: string;
  /** This is a function with these parameters, so what it awaits is its own affair. */
  readonly binds?: readonly string[];
  /** This is `await` and that operand. */
  readonly awaited?: Code;
  /** The kind of expression, where that decides on parentheses or layout. */
  readonly form?: "call" | "list" | "object" | "conditional" | "or" | "cast" | "operator";
  /** This is an optional chain. Once a test has ruled out `undefined`, that reads the same value. */
  readonly narrowed?: Code;
  /** A group breaks all of its own gaps if it does not fit on the line. */
  readonly layout?: "group" | "indent";
  /** What a group prefers to breaking its own gaps, if the first `lead` columns of that fit. */
  readonly hugged?: { readonly code: Code; readonly lead: number };
  /** This is a gap. Broken, it ends one line and starts the next with these texts. */
  readonly broken?: readonly [before: string, after: string];
}

export interface Parts extends Facts {
  readonly parts: readonly Code[];
  /** The columns that it takes on one line; infinite if it must break. */
  readonly width: number;
  /** The columns before its first gap, if it has one. */
  readonly lead: number | undefined;
}

export function concat(parts: readonly Code[], facts?: Facts): Parts {
  let width: number = 0;
  let lead: number | undefined;
  for (const part of parts) {
    if (typeof part !== "string" && part.lead !== undefined) lead ??= width + part.lead;
    width += typeof part === "string" ? part.length : part.width;
  }
  return { parts, width, lead, ...facts };
}

export function js(texts: TemplateStringsArray, ...holes: readonly Code[]): Parts {
  const parts: Code[] = [texts[0] ?? ""];
  holes.forEach((hole, at) => parts.push(hole, texts[at + 1] ?? ""));
  return concat(parts);
}

export function separated(items: readonly Code[], separator: Code): Parts {
  return concat(items.flatMap((item, at) => (at === 0 ? [item] : [separator, item])));
}

export function variable(name: string): Parts {
  return concat([name], { variable: name });
}

/** A place where a line may end. Without a `flat` text it always does. */
export function gap(flat: string | undefined, before: string = "", after: string = ""): Parts {
  const width: number = flat?.length ?? Infinity;
  return { parts: [flat ?? ""], width, lead: before.trimEnd().length, broken: [before, after] };
}

export function factsOf(code: Code): Facts {
  return typeof code === "string" ? {} : code;
}

export function uses(code: Code, name: string): boolean {
  if (typeof code === "string" || code.binds?.includes(name)) return false;
  return code.variable === name || code.parts.some((part) => uses(part, name));
}

export function awaits(code: Code): boolean {
  return typeof code !== "string" && !code.binds && (code.awaited !== undefined || code.parts.some(awaits));
}

export function print(whole: Code): string {
  let text: string = "";
  let column: number = 0;
  // `trail` is how many columns follow the code before the line can end.
  const write = (code: Code, indent: string, inBroken: boolean, trail: number): void => {
    if (typeof code === "string") {
      text += code;
      column += code.length;
    } else if (code.broken !== undefined && inBroken) {
      text += `${code.broken[0]}\n${indent}${code.broken[1]}`;
      column = indent.length + code.broken[1].length;
    } else {
      const { parts, layout, hugged, width } = code;
      const breaks: boolean = inBroken && (layout !== "group" || column + width + trail > WIDTH);
      if (breaks && hugged && column + hugged.lead <= WIDTH) return write(hugged.code, indent, true, trail);
      const trails: number[] = [trail];
      for (const next of breaks ? parts.toReversed() : []) {
        const rest: number = trails.at(-1) ?? 0;
        trails.push(typeof next === "string" ? next.length + rest : (next.lead ?? next.width + rest));
      }
      const own: string = layout === "indent" ? `${indent}  ` : indent;
      parts.forEach((part, at) => write(part, own, breaks, trails[parts.length - 1 - at] ?? 0));
    }
  };
  write(whole, "", true, 0);
  return text;
}
