import { expect, test } from "vitest";
import { readFields } from "../../converts/index.js";

const KEYS = ["userId", "userName"];
const read = (data: object) => KEYS.map((key) => readFields<unknown>(data, KEYS)[key]);

test("a remembered spelling reads own keys only", () => {
  expect(read({ user_id: 1, user_name: "a" })).toEqual([1, "a"]);
  expect(read(Object.assign(Object.create({ user_name: "b" }), { user_id: 2 }))).toEqual([2, undefined]);
});

test("a remembered spelling gives way to an equal key that is not enumerable", () => {
  expect(read({ user_id: 1, user_name: "a" })).toEqual([1, "a"]);
  expect(read(Object.defineProperty({ user_id: 1, user_name: "a" }, "userId", { value: 3 }))).toEqual([3, "a"]);
});

test("two spellings are compared in each object", () => {
  expect(read({ user_id: [1], "User Id": [1] })).toEqual([[1], undefined]);
  expect(() => read({ user_id: [1], "User Id": [2] })).toThrow("stand for the same field");
});
