/** Trims text that is to name a member of an enum, unless it is one of the members that have spaces around them. */
export function trimMember(value: unknown, padded?: readonly string[]): unknown {
  return typeof value !== "string" || padded?.includes(value) ? value : value.trim();
}
