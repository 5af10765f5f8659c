export type KeyPart = string | number | boolean | undefined;

/** Joins the parts into a text that no other list of parts gives. Such a key can be a part of another. */
export function tupleKey(...parts: readonly KeyPart[]): string {
  let key: string = "";
  for (const part of parts) key += typeof part === "string" ? `${part.length}:${part}` : `${part};`;
  return key;
}
