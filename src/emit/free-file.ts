import { extname } from "node:path";
import { NOTICE } from "../model/output.js";
import type { SymbolRef, TypeRef } from "../model/type-ref.js";
import { concat, print } from "./code.js";
import { FileNames, type Imported } from "./file-names.js";
import { lines } from "./layout.js";

/** For each way to write a comment, the extensions of the formats that have it. */
const COMMENTS: readonly (readonly [open: string, close: string, extensions: string])[] = [
  ["// ", "", "ts tsx mts cts js jsx mjs cjs jsonc json5 proto go rs java kt swift cs c h cpp dart scss less"],
  ["# ", "", "yaml yml toml graphql gql py rb sh env properties tf"],
  ["<!-- ", " -->", "md html xml svg vue svelte"],
  ["-- ", "", "sql"],
  ["/* ", " */", "css"],
  ["{/* ", " */}", "mdx"],
];

/** These have to stay on the first line to mean anything. */
const PROLOGUE: RegExp = /^(?:#!|<\?xml).*\n/;
const DECLARED_NAME: RegExp =
  /\b(?:const|let|var|function|class|interface|type|enum)\s+([\p{ID_Start}$_][\p{ID_Continue}$]*)/gu;

/** Returns the line that marks a file of this format as generated, if the format has comments. */
export function headerFor(path: string): string | undefined {
  const extension: string = extname(path).slice(1).toLowerCase();
  const [open, close] = COMMENTS.find(([, , extensions]) => extensions.split(" ").includes(extension)) ?? [];
  return open === undefined ? undefined : open + NOTICE + close;
}

/** Writes a file that is no converter. Only TypeScript gets imports; any other format has the bare names. */
export function freeFileText(
  path: string,
  parts: readonly (string | TypeRef | SymbolRef)[],
  importOf: (symbol: SymbolRef) => Imported,
): string {
  const own: string[] = parts.flatMap((part) =>
    typeof part === "string" ? [...part.matchAll(DECLARED_NAME)].map(([, name = ""]) => name) : [],
  );
  const isTypeScript: boolean = /\.[cm]?tsx?$/.test(path);
  const write = (taken: Iterable<string>): string => {
    const names: FileNames = new FileNames(importOf, taken);
    const body: string = print(
      concat(
        parts.map((part) => (typeof part === "string" ? part : "parts" in part ? names.type(part) : names.value(part))),
      ),
    );
    const declarations: string[] = isTypeScript ? names.privateDeclarations().map(print) : [];
    if (isTypeScript && names.shadowsGlobal()) return write([...own, ...names.globals]);
    const header: string | undefined = headerFor(path);
    if (header === undefined) return body;
    const prologue: string = PROLOGUE.exec(body)?.[0] ?? "";
    const blocks: string[] = [
      header,
      isTypeScript ? print(lines(names.importLines())) : "",
      ...declarations,
      body.slice(prologue.length),
    ];
    return (prologue + blocks.filter((block) => block !== "").join("\n\n")).replace(/\n?$/, "\n");
  };
  return write(isTypeScript ? own : []);
}
