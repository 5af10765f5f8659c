/** ES2020 has no `Object.hasOwn`, which linters ask for where `Object.prototype` is spelled out. */
const OBJECT: object = Object.prototype;
/** Data can hold itself, so a comparison gives up after this many values. */
const MAX_COMPARED: number = 10_000;

/** Whether two values of untyped data are equal: primitives, dates, and the lists and plain objects of them. */
export function isEqualData(one: unknown, other: unknown): boolean {
  const pairs: [unknown, unknown][] = [[one, other]];
  for (const [left, right] of pairs) {
    if (Object.is(left, right)) continue;
    if (left instanceof Date && right instanceof Date && left.getTime() === right.getTime()) continue;
    if (!isPlainData(left) || !isPlainData(right) || Array.isArray(left) !== Array.isArray(right)) return false;
    const keys: string[] = Object.keys(left);
    if (keys.length !== Object.keys(right).length || pairs.length + keys.length > MAX_COMPARED) return false;
    for (const key of keys) {
      if (!OBJECT.hasOwnProperty.call(right, key)) return false;
      pairs.push([left[key], right[key]]);
    }
  }
  return true;
}

function isPlainData(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== "object" || value === null) return false;
  const parent: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || parent === null || parent === Object.prototype;
}
