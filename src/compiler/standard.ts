// The standard library is what the compiler itself declares, such as `Array` and `Date`.
import type { ts } from "./compiler.js";

/** Where the compiler is told that its own declaration files are. They come from memory. */
export const LIB_DIRECTORY: string = "/datamapper-lib";

export function isStandardFile(path: string): boolean {
  return path.startsWith(`${LIB_DIRECTORY}/`);
}

export function isStandardSymbol(symbol: ts.Symbol | undefined): boolean {
  return (symbol?.declarations ?? []).some((node) => isStandardFile(node.getSourceFile().fileName));
}
