import fc from "fast-check";
import type { Link, Scope } from "./link.js";

interface Scalar {
  types: [string, string];
  values: fc.Arbitrary<[unknown, unknown]>;
  /** Source values that have to be refused. */
  bad?: unknown[];
  constant?: unknown;
}

const text = fc.oneof(fc.string({ unit: "grapheme", maxLength: 6 }), fc.constantFrom("", "null", " a "));
const number = fc.oneof(
  fc.constant(0),
  fc.integer(),
  fc.integer().map((cents) => cents / 100),
);
const date = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
const bytes = fc.uint8Array({ maxLength: 7 });
const href = fc.nat().map((page) => `https://example.com/${page}`);

const alike = (type: string, values: fc.Arbitrary<unknown>, constant?: unknown): Scalar => ({
  types: [type, type],
  values: values.map((value) => [value, value]),
  constant,
});

const CONSTANTS: Record<string, unknown> = { string: "n/a", number: 20, boolean: true };

/** A built-in and its opposite. */
function twoWays<T>(
  types: [string, string],
  values: fc.Arbitrary<T>,
  other: (value: T) => unknown,
  bad: [unknown[], unknown[]],
): Record<string, Scalar> {
  const [left, right] = types;
  return {
    [`${left} to ${right}`]: {
      types,
      values: values.map((value) => [value, other(value)]),
      bad: bad[0],
      constant: CONSTANTS[right],
    },
    [`${right} to ${left}`]: {
      types: [right, left],
      values: values.map((value) => [other(value), value]),
      bad: bad[1],
      constant: CONSTANTS[left],
    },
  };
}

export const SCALARS: Record<string, Scalar> = {
  string: alike("string", text, 'a "b"'),
  number: alike("number", number, -1.5),
  boolean: alike("boolean", fc.boolean(), false),
  bigint: alike("bigint", fc.bigInt()),
  Date: alike("Date", date),
  ...twoWays(["number", "string"], number, String, [
    [NaN, Infinity],
    ["12px", "0x10", "1,5", "9007199254740993"],
  ]),
  ...twoWays(["bigint", "string"], fc.bigInt(), String, [[], ["1.5", "ten"]]),
  ...twoWays(["number", "bigint"], fc.maxSafeInteger(), BigInt, [[1.5, 2 ** 60], [2n ** 60n]]),
  ...twoWays(["boolean", "string"], fc.boolean(), String, [[], ["maybe"]]),
  ...twoWays(["boolean", "number"], fc.boolean(), Number, [[], [2]]),
  ...twoWays(["Date", "string"], date, (day) => day.toISOString(), [[new Date(NaN)], ["2023-02-30", "03/04/2024"]]),
  ...twoWays(["Date", "number"], date, (day) => day.getTime(), [[new Date(NaN)], [Infinity]]),
  ...twoWays(["Uint8Array", "string"], bytes, (data) => Buffer.from(data).toString("base64"), [[], ["%%%"]]),
  ...twoWays(["string", "URL"], href, (address) => new URL(address), [["/path"], []]),
  ...twoWays(
    ["string", "`${number}px`"],
    fc.nat().map((size) => `${size}px`),
    String,
    [["12em"], []],
  ),
  ...twoWays(["string", "(string & { readonly brand: 1 })"], text, String, [[], []]),
};

export function scalarLink(name: string, scope: Scope): Link {
  const { types, values, bad = [], constant } = SCALARS[name]!;
  return {
    from: scope.global(types[0]),
    to: scope.global(types[1]),
    constant,
    sample(draw) {
      const [from, to] = draw.of(values);
      return { from, to, spoiled: bad.length > 0 ? { value: draw.pick(bad), path: [] } : undefined };
    },
  };
}
