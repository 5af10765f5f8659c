import { isIdentifier, quote } from "../model/type-ref.js";
import type { FileNames } from "./file-names.js";

/** Callers pass type arguments by position, so one that a function has no use for cannot be left out. */
export const UNUSED_TYPE_PARAMETER: string =
  "/* eslint-disable @typescript-eslint/no-unused-vars -- Callers pass every type argument. */";
const LITERAL_KEYS: string =
  "// biome-ignore-all lint/complexity/useLiteralKeys: noPropertyAccessFromIndexSignature needs the brackets.";

/** Reaches a key of an index signature. Biome reports an exemption that nothing needs, so only a name asks for one. */
export function indexStep({ exemptions }: FileNames, key: string): string {
  if (isIdentifier(key)) exemptions.add(LITERAL_KEYS);
  return `[${quote(key)}]`;
}
