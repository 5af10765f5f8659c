import { describeValue } from "./describe.js";
import { isNotError, requireString, trimText } from "./scalar.js";

/** `Uint8Array<ArrayBuffer>`, spelled so that TypeScript before 5.7 can read it too. */
type Bytes = ReturnType<typeof Uint8Array.of>;

const BASE64: string = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const BASE64_URL: string = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const HEX: string = "0123456789abcdef";
const HEX_UPPER: string = "0123456789ABCDEF";
const PADDING: number = 0x3d;

const BASE64_VALUES: Int8Array = /* @__PURE__ */ digitValues(BASE64, BASE64_URL);
const HEX_VALUES: Int8Array = /* @__PURE__ */ digitValues(HEX, HEX_UPPER);

/** Text is built this many bytes at a time, since a call takes only so many arguments. */
const CHUNK: number = 3072;

/** Copies bytes into memory of their own, which a `Uint8Array<ArrayBuffer>` needs. */
export function copyBytes(bytes: Uint8Array): Bytes {
  return Uint8Array.from(bytes);
}

/** Decodes base64 in the standard or the URL-safe alphabet, with or without padding and line breaks. */
export function base64ToBytes(text: string): Bytes {
  const digits: string = trimText(text).replace(/[\r\n]/g, "");
  let length: number = digits.length;
  if (length % 4 === 0 && digits.endsWith("=")) length -= digits.endsWith("==") ? 2 : 1;
  const bytes: Bytes = new Uint8Array(Math.floor((length * 3) / 4));
  let written: number = 0;
  for (let at: number = 0; at < length; at += 4) {
    const count: number = Math.min(length - at, 4);
    const group: number =
      (digitAt(digits, at, BASE64_VALUES) << 18) |
      (count > 1 ? digitAt(digits, at + 1, BASE64_VALUES) << 12 : -1) |
      (count > 2 ? digitAt(digits, at + 2, BASE64_VALUES) << 6 : 0) |
      (count > 3 ? digitAt(digits, at + 3, BASE64_VALUES) : 0);
    // An encoder leaves the bits after the last byte clear; set ones mean the text was cut short.
    const spareBits: number = group & (0xffffff >> (8 * (count - 1)));
    if (group < 0 || spareBits !== 0) throw isNotError(text, "base64");
    bytes[written++] = group >> 16;
    if (count > 2) bytes[written++] = group >> 8;
    if (count > 3) bytes[written++] = group;
  }
  return bytes;
}

/** Encodes bytes as padded base64 in the standard alphabet. */
export function bytesToBase64(bytes: Uint8Array): string {
  requireBytes(bytes);
  let text: string = "";
  for (let start: number = 0; start < bytes.length; start += CHUNK) {
    const end: number = Math.min(start + CHUNK, bytes.length);
    // oxlint-disable-next-line unicorn/no-new-array -- faster than growing the array
    const codes: number[] = new Array<number>(Math.ceil((end - start) / 3) * 4);
    for (let at: number = start, written: number = 0; at < end; at += 3) {
      const group: number = ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
      codes[written++] = BASE64.charCodeAt(group >> 18);
      codes[written++] = BASE64.charCodeAt((group >> 12) & 0x3f);
      codes[written++] = at + 1 < end ? BASE64.charCodeAt((group >> 6) & 0x3f) : PADDING;
      codes[written++] = at + 2 < end ? BASE64.charCodeAt(group & 0x3f) : PADDING;
    }
    text += String.fromCharCode(...codes);
  }
  return text;
}

/** Decodes pairs of hex digits, in either case, and after Postgres's `\x` too. */
export function hexToBytes(text: string): Bytes {
  const digits: string = trimText(text).replace(/^\\x/, "");
  if (digits.length % 2 !== 0) throw isNotError(text, "pairs of hex digits");
  const bytes: Bytes = new Uint8Array(digits.length / 2);
  for (let at: number = 0; at < digits.length; at += 2) {
    const byte: number = (digitAt(digits, at, HEX_VALUES) << 4) | digitAt(digits, at + 1, HEX_VALUES);
    if (byte < 0) throw isNotError(text, "pairs of hex digits");
    bytes[at >> 1] = byte;
  }
  return bytes;
}

/** Encodes bytes as lower-case hex digits. */
export function bytesToHex(bytes: Uint8Array): string {
  requireBytes(bytes);
  let text: string = "";
  for (let start: number = 0; start < bytes.length; start += CHUNK) {
    const end: number = Math.min(start + CHUNK, bytes.length);
    // oxlint-disable-next-line unicorn/no-new-array -- faster than growing the array
    const codes: number[] = new Array<number>((end - start) * 2);
    for (let at: number = start, written: number = 0; at < end; at++) {
      const byte: number = bytes[at] ?? 0;
      codes[written++] = HEX.charCodeAt(byte >> 4);
      codes[written++] = HEX.charCodeAt(byte & 0xf);
    }
    text += String.fromCharCode(...codes);
  }
  return text;
}

/** Encodes the whole text, spaces too, as UTF-8; a lone surrogate throws. */
export function utf8ToBytes(text: string): Bytes {
  requireString(text);
  const bytes: Bytes = new Uint8Array(utf8Length(text));
  let written: number = 0;
  for (let at: number = 0; at < text.length; at++) {
    const code: number = text.charCodeAt(at);
    if (code < 0x80) {
      bytes[written++] = code;
      continue;
    }
    const point: number = text.codePointAt(at) ?? code;
    if (isSurrogate(point)) throw new TypeError(`${describeValue(text)} has a lone surrogate at index ${at}`);
    const following: number = followingBytes(point);
    // The first byte starts with as many set bits as the sequence has bytes.
    bytes[written++] = (0xff80 >> following) | (point >> (6 * following));
    for (let shift: number = 6 * (following - 1); shift >= 0; shift -= 6) {
      bytes[written++] = 0x80 | ((point >> shift) & 0x3f);
    }
    if (point > 0xffff) at++;
  }
  return bytes;
}

/** Decodes UTF-8, keeping a byte order mark; malformed bytes throw. */
export function bytesToUtf8(bytes: Uint8Array): string {
  requireBytes(bytes);
  let text: string = "";
  let at: number = 0;
  while (at < bytes.length) {
    const end: number = Math.min(at + CHUNK, bytes.length);
    const codes: number[] = [];
    while (at < end) {
      const first: number = bytes[at] ?? 0;
      const point: number = first < 0x80 ? first : readSequence(bytes, at);
      if (point <= 0xffff) codes.push(point);
      else codes.push(0xd800 | ((point - 0x10000) >> 10), 0xdc00 | (point & 0x3ff));
      at += 1 + followingBytes(point);
    }
    text += String.fromCharCode(...codes);
  }
  return text;
}

/** The code point of the UTF-8 sequence of two to four bytes that starts at `start`. */
function readSequence(bytes: Uint8Array, start: number): number {
  const first: number = bytes[start] ?? 0;
  const following: number = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
  let wellFormed: boolean = first >= 0xc0 && first < 0xf8;
  let point: number = first & (0x3f >> following);
  for (let at: number = start + 1; at <= start + following; at++) {
    const byte: number = bytes[at] ?? 0;
    if ((byte & 0xc0) !== 0x80) wellFormed = false;
    point = (point << 6) | (byte & 0x3f);
  }
  if (!wellFormed || followingBytes(point) !== following || isSurrogate(point) || point > 0x10ffff) {
    throw new TypeError(`the bytes at index ${start} are not UTF-8`);
  }
  return point;
}

function utf8Length(text: string): number {
  let length: number = text.length;
  for (let at: number = 0; at < text.length; at++) {
    const code: number = text.charCodeAt(at);
    // Each half of a surrogate pair makes two of the pair's four bytes.
    if (code >= 0x80) length += isSurrogate(code) ? 1 : followingBytes(code);
  }
  return length;
}

/** How many bytes follow the first in the UTF-8 of a code point. */
function followingBytes(point: number): number {
  return point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
}

function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}

/** A table from character code to the digit's value in any of the alphabets, else -1. */
function digitValues(...alphabets: string[]): Int8Array {
  const values: Int8Array = new Int8Array(128).fill(-1);
  for (const alphabet of alphabets) {
    for (let value: number = 0; value < alphabet.length; value++) values[alphabet.charCodeAt(value)] = value;
  }
  return values;
}

/** A digit's value, or -1, which stays negative through shifts and `|`. */
function digitAt(text: string, at: number, values: Int8Array): number {
  return values[text.charCodeAt(at)] ?? -1;
}

function requireBytes(bytes: Uint8Array): void {
  // Unlike `instanceof`, this knows a Uint8Array of another realm.
  if (!ArrayBuffer.isView(bytes) || bytes[Symbol.toStringTag] !== "Uint8Array") {
    throw isNotError(bytes, "a Uint8Array");
  }
}
