// The standard library is what the compiler itself declares, such as `Array` and `Date`.
import type { ts } from "./compiler.js";

/** Where the compiler is told that its own declaration files are. They come from memory. */
export const LIB_DIRECTORY: string = "/datamapper-lib";

/** Where a project of ts-morph has the same files. */
const MORPH_DIRECTORY: string = "/node_modules/typescript/lib";

export function isStandardFile(path: string): boolean {
  return path.startsWith(`${LIB_DIRECTORY}/`) || path.startsWith(`${MORPH_DIRECTORY}/lib.`);
}

export function isStandardSymbol(symbol: ts.Symbol | undefined): boolean {
  return (symbol?.declarations ?? []).some((node) => isStandardFile(node.getSourceFile().fileName));
}
