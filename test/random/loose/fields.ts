// The fields of one loose mapping, for each setting that shapes it.
import type { Draw } from "../draw.js";
import type { Program } from "../leaks/program.js";
import { declared, drawPair, type Pair, type Sample, sampleOf } from "./pairs.js";

export interface Field {
  /** Its name in the target. */
  name: string;
  /** The members of the two models. */
  from: string;
  to: string;
  /** The text of its entry in the mapper's `fields`. */
  entry?: string | undefined;
  /** Draws the source's entries, and the result's. */
  sample(draw: Draw): [given: object, expected: object];
}

/** How `keys` spells the name `field1Name`, written out so that the generator's own code is no oracle. */
export const SPELLINGS: Record<string, (index: number) => string> = {
  snake_case: (index) => `field${index}_name`,
  camelCase: (index) => `field${index}Name`,
  PascalCase: (index) => `Field${index}Name`,
  "kebab-case": (index) => `field${index}-name`,
  CONSTANT_CASE: (index) => `FIELD${index}_NAME`,
};

const nameOf = SPELLINGS["camelCase"]!;
const member = (draw: Draw, name: string, type: string) =>
  `${name}${draw.pick(["", "", "?"])}: ${declared(draw, type)}`;
const defaultTag = ({ fallback }: Pair) => `default=${JSON.stringify(fallback)}`;

export function keptField(draw: Draw, program: Program, index: number, updates: boolean): Field {
  const name = nameOf(index);
  let pair = drawPair(draw, program, 3);
  while (updates && pair.isMerged) pair = drawPair(draw, program, 3);
  const field = (entry?: string, result = ([, expected]: Sample) => expected): Field => ({
    name,
    from: member(draw, name, pair.from),
    to: member(draw, name, pair.to),
    entry,
    sample(own) {
      const sample = sampleOf(own, pair);
      return [{ [name]: sample[0] }, { [name]: result(sample) }];
    },
  });
  const way = draw.pick(["plain", "plain", "plain", "default", "omitempty", "path", "function", "async", "as-is"]);
  if (way === "default" && pair.fallback !== undefined && !updates)
    return field(JSON.stringify(`${name} ${defaultTag(pair)}`), ([, expected]) => expected ?? pair.fallback);
  if (way === "omitempty" && pair.from === "string")
    return field(`",omitempty"`, ([given, expected]) => (given === "" ? undefined : expected));
  if (way === "function" || way === "async") return field(`${way === "async" ? "async " : ""}(from) => from.${name}`);
  if (way === "as-is") {
    const tag = draw.oneIn(2) ? `",as-is"` : `{ value: (from) => from.${name}, tag: ",as-is" }`;
    return { ...field(tag, ([given]) => given), to: member(draw, name, pair.from) };
  }
  if (way !== "path") return field();
  return {
    ...field(`"box${index}.inner"`),
    from: member(draw, `box${index}`, `{ ${member(draw, "inner", pair.from)} }`),
    sample(own) {
      const [given, expected] = sampleOf(own, pair);
      // A patch that clears an object clears what is taken from it.
      if (own.oneIn(4)) return [{ [`box${index}`]: updates ? undefined : own.pick([null, undefined]) }, {}];
      return [{ [`box${index}`]: { inner: given } }, { [name]: expected }];
    },
  };
}

/** The data is of the pair's other type, which `trust` must neither notice nor convert. */
export function trustedField(draw: Draw, program: Program, index: number, spell: (index: number) => string): Field {
  const pair = drawPair(draw, program, 2);
  const name = nameOf(index);
  const hasDefault = pair.fallback !== undefined && draw.oneIn(3);
  const key = hasDefault ? `taggedKey${index}` : spell(index);
  const decoys = Object.fromEntries(Object.values(SPELLINGS).map((other) => [other(index), "another spelling"]));
  return {
    name,
    from: "",
    to: member(draw, name, pair.to),
    entry: hasDefault ? JSON.stringify(`${key} ${defaultTag(pair)}`) : undefined,
    sample(own) {
      const [given] = sampleOf(own, pair);
      return [{ ...decoys, [key]: given }, { [name]: hasDefault ? (given ?? pair.fallback) : given }];
    },
  };
}

const WRITTEN: [type: (model: string) => string, wrap: (value: unknown) => unknown][] = [
  [(model) => model, (value) => value],
  [(model) => `${model}[]`, (value) => [value, null]],
  [(model) => `Record<string, ${model}>`, (value) => ({ someKey: value, otherKey: null })],
  [(model) => `Map<string, ${model}>`, (value) => new Map([["someKey", value]])],
];

/** A field on its way to a record: the keys of models are respelled, and those of records and maps are data. */
export function writtenField(draw: Draw, index: number, spell: (index: number) => string): Field {
  const [type, wrap] = draw.pick(WRITTEN);
  const name = nameOf(index);
  return {
    name,
    from: member(draw, name, type(`{ ${member(draw, nameOf(9), "Date")} }`)),
    to: "",
    sample(own) {
      const held = own.pick([null, undefined, new Date(0)]);
      if (own.oneIn(4)) return [{ [name]: null }, { [spell(index)]: null }];
      return [{ [name]: wrap({ [nameOf(9)]: held }) }, { [spell(index)]: wrap({ [spell(9)]: held }) }];
    },
  };
}
