import { describe, expect, test } from "vitest";
import { describeValue } from "../../converts/describe.js";
import { objectIdToString, stringToObjectId } from "../../converts/object-id.js";
import { stringToTemplate } from "../../converts/template.js";
import { stringToUrl, urlToString } from "../../converts/url.js";
import { stringToUuid } from "../../converts/uuid.js";
import { refuses } from "./support.js";

test("a URL is absolute", () => {
  const parse = (text) => stringToUrl(text, URL);
  expect(parse("mailto:a@example.com")).toBeInstanceOf(URL);
  expect(urlToString(parse(" https://example.com/a?b#c "))).toBe("https://example.com/a?b#c");
  refuses(parse, TypeError, ["", "/a", "//example.com", "example.com", "https://"]);
  refuses(urlToString, TypeError, ["https://example.com"]);
});

test("a UUID is hex digits in five groups", () => {
  const uuid = "01234567-89ab-CDEF-0123-456789abcdef";
  expect(stringToUuid(` ${uuid}\n`)).toBe(uuid);
  refuses(stringToUuid, TypeError, [
    "",
    "a-b-c-d-e",
    `${uuid}0`,
    `{${uuid}}`,
    uuid.replace("0", "g"),
    uuid.replaceAll("-", ""),
  ]);
});

test("an ObjectId is 24 hex digits", () => {
  class ObjectId {
    constructor(private readonly hex: string) {}
    toHexString() {
      return this.hex;
    }
  }
  const hex = "0123456789abcdef01234567";
  expect(objectIdToString(stringToObjectId(` ${hex} `, ObjectId))).toBe(hex);
  refuses((text) => stringToObjectId(text, ObjectId), TypeError, [
    "",
    "twelve chars",
    `${hex}0`,
    hex.replace("0", "g"),
  ]);
  refuses(objectIdToString, TypeError, [hex]);
});

describe("template literal types", () => {
  const parserOf = (form) => (text) => stringToTemplate(text, form.split(/<\w+>/), form.match(/(?<=<)\w+/g) ?? []);

  test.each([
    ["user_<string>", ["user_1", "user_"], ["", "User_1", "order_1"]],
    ["<number>px", ["12px", "-1.5e3px"], ["px", " px", "12", "apx", "Infinitypx"]],
    ["<number>", ["1"], ["", " "]],
    ["#<bigint>", ["#0", "#-12", "#0xff"], ["#", "#1.5", "#01", "#1n"]],
    ["<string>@<string>.<string>", ["a@b.c", "a.b@c.d.e", "@."], ["a@b", "a.b@c"]],
    ["<string>-<number>", ["a-1", "a--1"], ["a-b-1", "a- "]],
    ["<string><number>", ["a12"], ["", "a", "ab1"]],
    ["ab<string>ba", ["abba"], ["aba"]],
    ["<string>-<string>-", ["a--"], ["a-"]],
    [" <number> ", [" 1 "], ["1"]],
    ["fixed", ["fixed"], ["fixed!"]],
  ])("%j", (form, accepted, refused) => {
    expect(accepted.map(parserOf(form))).toEqual(accepted);
    refuses(parserOf(form), TypeError, refused);
  });

  test("drops the spaces around, and names the form in its error", () => {
    expect(parserOf("<number>px")(" 12px ")).toBe("12px");
    expect(() => parserOf("<number>px")("12em")).toThrow('"12em" is not of the form `${number}px`');
  });
});

describe("describeValue", () => {
  test("quotes text, and cuts it at 40 characters but never inside one", () => {
    const start = "a".repeat(39);
    expect(["a\n", `${start}b`, `${start}bc`, `${start}😀`].map(describeValue)).toEqual([
      '"a\\n"',
      `"${start}b"`,
      `"${start}b…"`,
      `"${start}…"`,
    ]);
  });

  test("shows a scalar, and only the kind of anything else", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect([NaN, 1n, false, null, undefined].map(describeValue)).toEqual(["NaN", "1", "false", "null", "undefined"]);
    expect([Symbol(), () => {}, ["secret"], new Date(0), new Date(NaN)].map(describeValue)).toEqual([
      "a symbol",
      "a function",
      "an array",
      "a Date",
      "Invalid Date",
    ]);
    for (const value of [{ password: "secret" }, Object.create(null), proxy])
      expect(describeValue(value)).toBe("an object");
  });
});
