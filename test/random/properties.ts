import assert from "node:assert/strict";
import { type Case, type Generated, mapping, MODELS, REFUSALS } from "./case.js";
import { type Count, freeze, holds, partsOf } from "./checks.js";
import { Draw } from "./draw.js";
import type { Pair } from "./grammar.js";
import { CONTEXT } from "./leaves.js";
import { severalOf, type Spoiled } from "./link.js";
import { type Models, modelsOf } from "./models.js";

const VALUES_A_PAIR = 8;

export interface PairCase extends Case {
  pair: Pair;
}

export function pairCase(pair: Pair): PairCase {
  const models = modelsOf(pair);
  return {
    pair,
    kind: `${pair.family} pairs`,
    source: models.source,
    config: { conversionFunctions: [MODELS], options: [mapping(models.link, models.options)] },
    refusals: models.convertible ? [] : REFUSALS,
    check: (generated, count) => checkPair(generated, models, count),
  };
}

async function checkPair({ declared, converters }: Generated, models: Models, count: Count): Promise<void> {
  for (let index = 0; index < VALUES_A_PAIR; index++) {
    const draw = () => new Draw(models.pair.seed + index, declared, index % 2 === 1);
    await (models.convertible ? checkValue : checkUnpredicted)(models, converters, draw, count);
  }
}

async function checkValue({ link, options }: Models, converters: any, newDraw: () => Draw, count: Count) {
  const draw = newDraw();
  const { from, to, spoiled } = link.sample(draw);
  const run = (name: string, value: unknown) => call(options, converters[name], freeze(value), CONTEXT);

  count("values");
  const result = await holds("converts", from, () => run("convert", from));
  await holds("gives the expected value", from, () => assert.deepEqual(result, to));
  await holds("leaves its input", from, () => assert.deepEqual(from, link.sample(newDraw()).from));
  if (options["deepCopy"]) {
    const inputs = dataIn(from);
    await holds("copies", from, () =>
      assert.deepEqual(
        [...dataIn(result)].filter((part) => inputs.has(part)),
        [],
      ),
    );
  }
  if (options["inverse"] && !draw.lossy && !draw.strays) {
    count("round trips");
    await holds("round-trips", result, async () => assert.deepEqual(await run("invert", result), from));
  }
  if (options["withSlice"]) {
    await holds("converts an array", from, async () => {
      const results = await run("convertSlice", [from, from]);
      assert.deepEqual(results, [to, to]);
    });
  }
  if (spoiled === undefined) return;
  count("spoiled values");
  const failsAt = (name: string, { value, path }: Spoiled) =>
    holds("names the spoiled place", value, () => assert.rejects(run(name, value), { name: "ConversionError", path }));
  await failsAt("convert", spoiled);
  if (options["collectErrors"]) {
    const { value, paths } = severalOf(spoiled);
    const listed = (all: readonly unknown[]) => [...new Set(all.map((path) => JSON.stringify(path)))].toSorted();
    if (paths.length > 1) count("values with several spoiled parts");
    await holds("lists every spoiled place", value, async () => {
      const { issues } = await run("convert", value).catch((error) => error);
      const found = issues.map(({ path }: Spoiled) => path);
      if (found.length < 100) assert.deepEqual(listed(found), listed(paths));
    });
  }
  if (options["withSlice"]) await failsAt("convertSlice", { value: [from, spoiled.value], path: [1, ...spoiled.path] });
}

/** The result is not known, but a failure has to be a ConversionError, and a failed update changes nothing. */
async function checkUnpredicted({ link, options }: Models, converters: any, newDraw: () => Draw, count: Count) {
  const { from, spoiled } = link.sample(newDraw());
  const other = () => {
    const draw = newDraw();
    link.sample(draw);
    return link.sample(draw).to;
  };
  for (const value of spoiled ? [from, spoiled.value] : [from]) {
    count("unpredicted values");
    const target = options["update"] ? [other()] : [];
    await holds("fails cleanly", value, () =>
      call(options, converters.convert, ...target, freeze(value), CONTEXT).catch((error) => {
        if (error?.name !== "ConversionError") throw error;
        if (options["update"]) assert.deepEqual(target, [other()]);
      }),
    );
  }
}

async function call(options: Models["options"], convert: (...values: unknown[]) => any, ...values: unknown[]) {
  if (options["errors"] !== "result") return convert(...values);
  const result = await holds("returns its failure", values[0], () => convert(...values));
  if (result.ok) return result.value;
  throw result.error;
}

const COPIED = new Set<unknown>([Object, Array, Map, Set, Date].map(({ prototype }) => prototype));

/** The plain objects, collections and dates of a value, up to any instance of a class below its root. */
function dataIn(value: unknown, found = new Set<unknown>(), root = true): Set<unknown> {
  if (typeof value !== "object" || value === null || !(root || COPIED.has(Object.getPrototypeOf(value)))) return found;
  found.add(value);
  for (const part of partsOf(value)) dataIn(part, found, false);
  return found;
}
