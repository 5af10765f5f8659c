// What a reader makes of a value of untyped data, by the type of its target.
import type { Draw } from "../draw.js";
import { type Link, spoilOne } from "../link.js";

interface Reading {
  /** Each value of the data, with what it becomes. */
  good: [unknown, unknown][];
  bad: unknown[];
  constant?: unknown;
}

const ISO = "2024-03-09T08:15:42.123Z";
const SAFE = Number.MAX_SAFE_INTEGER;

const TEXT: Reading = {
  good: [
    ["text", "text"],
    ["", ""],
    [" a ", " a "],
    [7, "7"],
    [-1.5, "-1.5"],
    [SAFE, "9007199254740991"],
    [-SAFE, "-9007199254740991"],
    [2n ** 64n, "18446744073709551616"],
    [true, "true"],
    [new Date(ISO), ISO],
  ],
  // Parsing may already have changed the digits of a number past the safe range.
  bad: [SAFE + 1, -SAFE - 1, 2 ** 60, 1e21, NaN, {}],
  constant: "n/a",
};

const READINGS: Record<string, Reading> = {
  string: TEXT,
  number: {
    good: [
      [0, 0],
      [1.5, 1.5],
      [2 ** 60, 2 ** 60],
      ["-1.5e3", -1500],
      [" 7 ", 7],
      [12n, 12],
      [true, 1],
    ],
    bad: ["", "12px", "9007199254740993", NaN, Infinity, {}],
    constant: 20,
  },
  boolean: {
    good: [
      [true, true],
      [false, false],
      ["YES", true],
      ["off", false],
      [1, true],
      [0, false],
    ],
    bad: ["maybe", 2, {}],
    constant: true,
  },
  bigint: {
    good: [
      [5n, 5n],
      ["18446744073709551616", 2n ** 64n],
      [-7, -7n],
    ],
    bad: ["1.5", 1.5, 2 ** 60, {}],
  },
  Date: {
    good: [
      [ISO, new Date(ISO)],
      [new Date(ISO), new Date(ISO)],
      ["2024-03-09", new Date("2024-03-09")],
    ],
    bad: ["2023-02-30", new Date(NaN), 5, {}],
  },
  '("dev" | "live")': {
    good: [
      ["dev", "dev"],
      ["live", "live"],
    ],
    bad: ["test", 1],
    constant: "dev",
  },
};

export function drawScalar(models: Draw): Link {
  const type = models.pick(["string", ...Object.keys(READINGS)]);
  const { good, bad, constant } = READINGS[type]!;
  return {
    from: "unknown",
    to: type,
    constant,
    sample(draw) {
      const [from, to] = draw.pick(good);
      return { from, to, spoiled: { value: draw.pick(bad), path: [] } };
    },
  };
}

const KEYS = ["a", "B_c", "__proto__"];
const keyed = (values: unknown[]) => values.map((value, index) => [KEYS[index]!, value] as const);
const record = (values: unknown[]) => Object.fromEntries(keyed(values));
const list = (values: unknown[]) => values;

const COLLECTIONS = [
  { type: (item: string) => `${item}[]`, data: list, result: list },
  { type: (item: string) => `Record<string, ${item}>`, data: record, result: record },
  {
    type: (item: string) => `Map<string, ${item}>`,
    data: record,
    result: (values: unknown[]) => new Map(keyed(values)),
  },
];

export function drawCollection(models: Draw, item: Link): Link {
  const { type, data, result } = models.pick(COLLECTIONS);
  return {
    from: "unknown",
    to: type(item.to),
    sample(draw) {
      const items = draw.several(0, KEYS.length, () => item.sample(draw));
      return {
        from: data(items.map(({ from }) => from)),
        to: result(items.map(({ to }) => to)),
        spoiled: spoilOne(draw, items, (index) => [data === list ? index : KEYS[index]!], data),
      };
    },
  };
}
