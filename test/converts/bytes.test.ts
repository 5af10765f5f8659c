import { isUtf8 } from "node:buffer";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  base64ToBytes,
  bytesToBase64,
  bytesToHex,
  bytesToUtf8,
  hexToBytes,
  utf8ToBytes,
} from "../../converts/bytes.js";
import { forAll, refuses } from "./support.js";

function expectSameAsBuffer(bytes) {
  const buffer = Buffer.from(bytes);
  const [base64, urlSafe, hex] = ["base64", "base64url", "hex"].map((encoding) => buffer.toString(encoding));
  expect([bytesToBase64(bytes), bytesToHex(bytes)]).toEqual([base64, hex]);
  const decoded = [
    base64ToBytes(` ${base64}\n`),
    base64ToBytes(urlSafe),
    hexToBytes(hex),
    hexToBytes(` ${hex.toUpperCase()}\n`),
  ];
  expect(decoded.map((result) => buffer.equals(result))).toEqual([true, true, true, true]);
}

test("base64 and hex agree with Buffer, within a chunk and across chunks", () => {
  forAll(fc.uint8Array({ maxLength: 40 }), expectSameAsBuffer, 300);
  for (const length of [3071, 3072, 3073, 3074, 200_000]) {
    expectSameAsBuffer(Uint8Array.from({ length }, (_, index) => index % 251));
  }
});

test("malformed text is refused, where Buffer would skip or stop", () => {
  refuses(base64ToBytes, TypeError, [
    "Q",
    "QQ=",
    "QQ===",
    "Q===",
    "====",
    "QQ==QQ==",
    "QU JD",
    "QUJ!",
    "QUJé",
    "QR==",
    "QUJ",
  ]);
  refuses(hexToBytes, TypeError, ["a", "abc", "0x10", "zz", "ag", "a  b", "éé"]);
  refuses(utf8ToBytes, TypeError, ["\ud800", "a\udc00", "\udc00\ud800"]);
});

test("UTF-8 agrees with Buffer on every code point", () => {
  const units = [];
  for (let unit = 0; unit <= 0xffff; unit++) if (unit < 0xd800 || unit > 0xdfff) units.push(unit);
  for (let high = 0xd800; high < 0xdc00; high++) for (let low = 0xdc00; low < 0xe000; low++) units.push(high, low);
  const text = Buffer.from(Uint16Array.from(units).buffer).toString("utf16le");
  const buffer = Buffer.from(text);
  expect(buffer.equals(utf8ToBytes(text))).toBe(true);
  expect(bytesToUtf8(buffer) === text).toBe(true);
});

test("UTF-8 keeps spaces and a byte order mark", () => {
  expect(bytesToUtf8(utf8ToBytes("\ufeff a "))).toBe("\ufeff a ");
});

test("bytes are UTF-8 exactly when Node says so", () => {
  const firsts = [0x7f, 0x80, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xf8, 0xff];
  const seconds = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
  for (const first of firsts) {
    const tails = seconds.flatMap((second) => [[second], [second, 0x80], [second, 0xbf, 0x80], [second, 0x80, 0x41]]);
    for (const tail of [[], ...tails]) {
      const buffer = Buffer.from([first, ...tail]);
      if (isUtf8(buffer)) expect(bytesToUtf8(buffer)).toBe(buffer.toString());
      else expect(() => bytesToUtf8(buffer), buffer.toString("hex")).toThrow("are not UTF-8");
    }
  }
});

test("takes any Uint8Array, and no other list of numbers", () => {
  expect(bytesToBase64(Buffer.from("xAy").subarray(1, 2))).toBe("QQ==");
  expect(bytesToHex(runInNewContext("Uint8Array.of(255)"))).toBe("ff");
  for (const convert of [bytesToBase64, bytesToHex, bytesToUtf8]) {
    refuses(convert, TypeError, [[1], Uint16Array.of(1), new ArrayBuffer(1), "ab"]);
  }
});
