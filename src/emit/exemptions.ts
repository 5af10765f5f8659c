import { isIdentifier, quote } from "../model/type-ref.js";

/** Callers pass type arguments by position, so one that a function has no use for cannot be left out. */
export const UNUSED_TYPE_PARAMETER: string =
  "/* eslint-disable @typescript-eslint/no-unused-vars -- Callers pass every type argument. */";
export const EXPLICIT_ANY: readonly string[] = [
  "/* eslint-disable @typescript-eslint/no-explicit-any -- The data is trusted. */",
  "// biome-ignore-all lint/suspicious/noExplicitAny: The data is trusted.",
];
export const NO_OPTIONAL_CHAIN: string =
  "// biome-ignore-all lint/complexity/useOptionalChain: It would turn null into undefined.";
const LITERAL_KEYS: string =
  "// biome-ignore-all lint/complexity/useLiteralKeys: noPropertyAccessFromIndexSignature needs the brackets.";

/** Reaches a key of an index signature. Biome reports an exemption that nothing needs, so only a name asks for one. */
export function indexStep({ exemptions }: { readonly exemptions: Set<string> }, key: string): string {
  if (isIdentifier(key)) exemptions.add(LITERAL_KEYS);
  return `[${quote(key)}]`;
}
