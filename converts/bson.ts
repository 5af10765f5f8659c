import { copyBytes } from "./bytes.js";
import { type DecimalLike, numeralOf } from "./decimal.js";
import { describeValue } from "./describe.js";
import { isNumeral, isSameNumeral } from "./numeral.js";
import { isNotError } from "./scalar.js";
import { stringToUuid } from "./uuid.js";

interface BinaryLike {
  readonly buffer: Uint8Array;
  /** How many bytes of the buffer are in use. */
  readonly position: number;
  readonly sub_type: number;
}

/** Makes an instance of the given `Decimal128` class with exactly that value. */
export function toDecimal128<T extends object>(
  value: string | number | bigint,
  Decimal128: { fromString(text: string): T },
): T {
  const text: string = numeralOf(value);
  try {
    const decimal: T = Decimal128.fromString(text);
    // Some versions of bson round without a word.
    if (isSameNumeral(text, decimal.toString())) return decimal;
  } catch {
    // The others throw, and quote the whole text.
  }
  throw new RangeError(`${describeValue(value)} would change as a Decimal128`);
}

/** Shows a finite `Decimal128` as the decimals of other libraries are. Its trailing zeros are kept. */
export function decimal128AsDecimal(decimal: { readonly bytes: Uint8Array }): DecimalLike {
  if ((decimal as { _bsontype?: unknown })?._bsontype !== "Decimal128") throw isNotError(decimal, "a Decimal128");
  const text: string = decimal.toString();
  if (!isNumeral(text)) throw new TypeError(`${text} is not a finite decimal`);
  const [, sign = "", whole = "", fraction = "", power = "0"]: string[] =
    /^(-?)(\d*)\.?(\d*)(?:E(.+))?$/i.exec(text) ?? [];
  const point: number = whole.length + Number(power);
  const digits: string = "0".repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, "0");
  const at: number = Math.max(point, 1);
  const fixed: string = digits.slice(0, at).replace(/^0+\B/, "") + (at < digits.length ? `.${digits.slice(at)}` : "");
  return { e: point - 1, toFixed: (): string => sign + fixed };
}

/** Copies bytes, or a `Binary` with its subtype, into an instance of the given `Binary` class. */
export function toBinary<T>(value: Uint8Array | BinaryLike, Binary: new (bytes: Uint8Array, subtype?: number) => T): T {
  if (ArrayBuffer.isView(value)) return new Binary(copyBytes(value));
  return new Binary(binaryToBytes(value), value.sub_type);
}

/** Copies the bytes of a `Binary` or a `UUID`. */
export function binaryToBytes(binary: BinaryLike): ReturnType<typeof copyBytes> {
  if (!ArrayBuffer.isView(binary?.buffer) || !Number.isInteger(binary.position)) throw isNotError(binary, "a Binary");
  return copyBytes(binary.buffer.subarray(0, binary.position));
}

/** Makes an instance of the given `UUID` class from hex digits in groups of 8-4-4-4-12, or from 16 bytes. */
export function toBsonUuid<T>(value: string | Uint8Array, Uuid: new (value: string | Uint8Array) => T): T {
  if (!ArrayBuffer.isView(value)) return new Uuid(stringToUuid(value));
  if (value.length !== 16) throw new RangeError(`a UUID has 16 bytes, not ${value.length}`);
  return new Uuid(copyBytes(value));
}

/** Writes a `UUID` in lower case, with dashes. */
export function bsonUuidToString(uuid: BinaryLike & { toHexString(): string }): ReturnType<typeof stringToUuid> {
  if (typeof uuid?.toHexString !== "function") throw isNotError(uuid, "a UUID");
  return stringToUuid(uuid.toHexString());
}
