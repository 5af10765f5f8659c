import { isNotError, outOfRangeError } from "./scalar.js";

/** What the `Long` of long.js and that of bson have in common. */
interface LongLike {
  readonly low: number;
  readonly high: number;
  readonly unsigned: boolean;
}

/** Makes a signed instance of the given `Long` class. Its own parsers would wrap a larger value round. */
export function toLong<T>(value: bigint, Long: { fromBits(low: number, high: number): T }): T {
  if (typeof value !== "bigint") throw isNotError(value, "a bigint");
  if (BigInt.asIntN(64, value) !== value) throw outOfRangeError(value, "a signed 64-bit integer");
  return Long.fromBits(Number(BigInt.asIntN(32, value)), Number(value >> BigInt(32)));
}

/** Converts a signed or an unsigned `Long`, or its JSON. */
export function longToBigint(long: LongLike | Readonly<Record<string, unknown>>): bigint {
  if (!isWord(long?.low) || !isWord(long.high)) throw isNotError(long, "a Long");
  return (BigInt(long.unsigned === true ? long.high >>> 0 : long.high | 0) << BigInt(32)) + BigInt(long.low >>> 0);
}

function isWord(value: unknown): value is number {
  return typeof value === "number" && ((value | 0) === value || value >>> 0 === value);
}
