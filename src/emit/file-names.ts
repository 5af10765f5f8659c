import type { Constant } from "../model/plan.js";
import {
  ANY,
  builtInSymbol,
  isIdentifier,
  pathStep,
  propertyName,
  quote,
  type SymbolRef,
  type TypeRef,
  WHOLE_MODULE,
} from "../model/type-ref.js";
import { cached, compareText, groupBy } from "../support/collections.js";
import { type Code, concat, separated, js, factsOf, variable } from "./code.js";
import { EXPLICIT_ANY } from "./exemptions.js";
import { arrayLiteral, call, delimited, lines, objectLiteral, operation } from "./layout.js";

/** An export, as one file names it. */
export interface Imported {
  readonly specifier: string;
  readonly exported: string;
}

interface Import extends Imported {
  readonly local: string;
  isValue: boolean;
}

/** The variables of generated functions. */
const LOCALS: string =
  "from _from to target context _context depth seen changes fields variant known item key value error failed";
const KEYWORDS: string =
  "arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally " +
  "for function if implements import in instanceof interface let new null package private protected public return static super " +
  "switch this throw true try typeof undefined var void while with yield any bigint boolean never number object string symbol " +
  "unknown Infinity NaN Object require exports module globalThis";
const RESERVED: ReadonlySet<string> = new Set(`${LOCALS} ${KEYWORDS}`.split(" "));

/** Without `esModuleInterop`, no other import can call a module that is a function. */
const ALLOW_REQUIRE: string = "// eslint-disable-next-line @typescript-eslint/no-require-imports";

/** The names of one generated file, and its imports. */
export class FileNames {
  /** The globals that the code refers to. */
  readonly globals: Set<string> = new Set();
  /** Comments for the top of the file, each of which exempts it from a lint rule that the code cannot keep. */
  readonly exemptions: Set<string> = new Set();
  readonly #taken: Set<string>;
  readonly #imports: Map<string, Import> = new Map();
  readonly #importOf: (symbol: SymbolRef) => Imported;
  readonly #declared: Set<string> = new Set();
  readonly #privateTypes: Map<string, { readonly local: string; readonly declaration: TypeRef }> = new Map();

  constructor(importOf: (symbol: SymbolRef) => Imported, globals: Iterable<string>) {
    this.#importOf = importOf;
    this.#taken = new Set([...RESERVED, ...globals]);
  }

  /** The wanted name, or with a number if that is taken. */
  declare(wanted: string): string {
    let name: string = wanted;
    for (let count: number = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    this.#declared.add(name);
    return name;
  }

  /** Whether a name was given out before a global of that name turned up. */
  shadowsGlobal(): boolean {
    return [...this.globals].some((name) => this.#declared.has(name));
  }

  value(symbol: SymbolRef): Code {
    return this.#reach(symbol, true, symbol.members.map(pathStep).join(""));
  }

  /** The bare name of a parameter, a type parameter or an import. */
  nameOf(symbol: SymbolRef): string {
    return this.#root(symbol, true);
  }

  builtIn(name: string): string {
    return this.#root(builtInSymbol(name), true);
  }

  type(ref: TypeRef): Code {
    if (ref === ANY) for (const line of EXPLICIT_ANY) this.exemptions.add(line);
    return concat(
      ref.parts.map((part) =>
        typeof part === "string" ? part : this.#reach(part, false, ["", ...part.members].join(".")),
      ),
    );
  }

  typeArguments(refs: readonly TypeRef[] = []): Code {
    const types: Code[] = refs.map((ref) => this.type(ref));
    return types.length === 0 ? "" : js`<${separated(types, ", ")}>`;
  }

  constant(constant: Constant): Code {
    switch (constant.kind) {
      case "literal": {
        const { value, cast } = constant;
        const text: string =
          typeof value === "string" ? quote(value) : typeof value === "bigint" ? `${value}n` : String(value);
        return cast === undefined ? text : operation("as", text, this.type(cast));
      }
      case "symbol":
        return this.value(constant.symbol);
      case "list":
        return arrayLiteral(constant.items.map((item) => this.constant(item)));
      case "object":
        return objectLiteral(
          constant.entries.map(([key, item]) => entry(key, this.constant(item))),
          true,
        );
      case "new":
        // In a callback or a generic call, an empty Set or Map would be taken to hold `unknown`.
        if (constant.args.length === 0)
          return js`new ${this.value(constant.symbol)}<${constant.symbol.exported === "Map" ? "never, never" : "never"}>()`;
        return call(js`new ${this.value(constant.symbol)}`, ...constant.args.map((arg) => this.constant(arg)));
    }
  }

  /** Declares the types that their own files do not export. Each may mention further ones. */
  privateDeclarations(): Code[] {
    const texts: Code[] = [];
    for (const { declaration } of this.#privateTypes.values()) texts.push(this.type(declaration));
    return texts;
  }

  /** Packages first, then the project's files. */
  importLines(): Code[] {
    const bySpecifier = [...groupBy(this.#imports.values(), ({ specifier }) => specifier)];
    const isRelative = (specifier: string): number => Number(specifier.startsWith("."));
    bySpecifier.sort(([a], [b]) => isRelative(a) - isRelative(b) || compareText(a, b));
    return bySpecifier.flatMap(([specifier, imports]): Code[] => {
      const from: string = ` from ${quote(specifier)};`;
      const named: Import[] = imports.filter(({ exported }) => exported !== "default" && exported !== WHOLE_MODULE);
      named.sort(
        (a, b) =>
          compareText(a.exported.toLowerCase(), b.exported.toLowerCase()) || compareText(a.exported, b.exported),
      );
      const hasValue: boolean = named.some(({ isValue }) => isValue);
      const names = named.map(
        ({ exported, local, isValue }) =>
          `${hasValue && !isValue ? "type " : ""}${exported === local ? local : `${propertyName(exported)} as ${local}`}`,
      );
      return [
        ...imports
          .filter(({ exported }) => exported === WHOLE_MODULE)
          .map(({ local }) => lines([ALLOW_REQUIRE, `import ${local} = require(${quote(specifier)});`])),
        ...imports
          .filter(({ exported }) => exported === "default")
          .map(({ local, isValue }) => `import ${isValue ? "" : "type "}${local}${from}`),
        ...(names.length === 0 ? [] : [delimited(`import ${hasValue ? "" : "type "}{`, names, `}${from}`, " ")]),
      ];
    });
  }

  #reach(symbol: SymbolRef, isValue: boolean, members: string): Code {
    const root: string = this.#root(symbol, isValue);
    if (symbol.origin.kind !== "local") return root + members;
    return members === "" ? variable(root) : js`${variable(root)}${members}`;
  }

  #root(symbol: SymbolRef, isValue: boolean): string {
    const { origin } = symbol;
    if (origin.kind === "private")
      return cached(this.#privateTypes, origin.id, () => ({
        local: this.declare(symbol.name),
        declaration: origin.declaration,
      })).local;
    // Like a global, a parameter has a name that no import may take.
    if (origin.kind === "global" || origin.kind === "local") {
      const name: string = origin.kind === "local" && RESERVED.has(symbol.exported) ? symbol.name : symbol.exported;
      this.globals.add(name);
      return name;
    }
    const { specifier, exported }: Imported = this.#importOf(symbol);
    const found: Import = cached(this.#imports, `${specifier} ${exported}`, () => ({
      specifier,
      exported,
      local: this.declare(symbol.name),
      isValue,
    }));
    found.isValue ||= isValue;
    return found.local;
  }
}

/** Without its brackets, `__proto__` would set the object's prototype. */
export function entry(key: string, code: Code): Code {
  if (key === "__proto__") return js`["__proto__"]: ${code}`;
  const isShorthand: boolean = key === (factsOf(code).variable ?? code) && isIdentifier(key) && !RESERVED.has(key);
  return isShorthand ? code : js`${propertyName(key)}: ${code}`;
}
