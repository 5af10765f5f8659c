import { expect, test, vi } from "vitest";
import { keep, keepEach } from "../../converts/keep.js";
import { stringToNumber } from "../../converts/number.js";

test("null and undefined reach no conversion, and every other empty value does", () => {
  const convert = vi.fn((value: unknown) => [value]);
  expect([keep(convert, null), keep(convert, undefined)]).toStrictEqual([null, undefined]);
  expect([keepEach(convert, null), keepEach(convert, undefined)]).toStrictEqual([null, undefined]);
  expect(convert).not.toHaveBeenCalled();
  expect(keepEach(convert, ["", 0, null, false, undefined])).toStrictEqual([[""], [0], null, [false], undefined]);
});

test("a conversion is given neither the index nor the list", () => {
  expect(keepEach(Number.parseInt, ["10", "10", "10"])).toEqual([10, 10, 10]);
});

test("a failure names its place, with the index that absent items count in", () => {
  expect(() => keep(stringToNumber, "x", "A.size", "B.size")).toThrow(expect.objectContaining({ path: ["size"] }));
  expect(() => keepEach(stringToNumber, [null, "x"], "A.sizes")).toThrow(
    expect.objectContaining({ path: ["sizes", 1] }),
  );
});

test("text does not pass for a list", () => {
  expect(() => keepEach(stringToNumber, "12" as never, "A.sizes")).toThrow("is not an array");
});
