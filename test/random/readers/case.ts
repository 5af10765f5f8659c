// A reader of `unknown` is given drawn data, and has to return exactly the predicted value.
import assert from "node:assert/strict";
import { type Case, mapping } from "../case.js";
import { freeze, holds } from "../checks.js";
import { Draw } from "../draw.js";
import { Scope } from "../link.js";
import { drawField, joined, type Model, twinFields, type Words } from "./fields.js";
import { drawCollection, drawScalar } from "./values.js";

const VALUES_A_CASE = 12;

function drawModel(models: Draw, scope: Scope, depth: number): Model {
  let canBeFlat = true;
  const fields = models.several(1, 3, () => {
    const words: Words = [scope.fresh(models.pick(["company", "page", "db"])), models.pick(["name", "size", "id"])];
    const kind = models.pick([
      "scalar",
      "scalar",
      "scalar",
      "twins",
      "collection",
      ...(depth > 0 ? ["object", "object"] : []),
    ]);
    if (kind === "scalar") return drawField(models, words, drawScalar(models), true);
    const isObject = kind === "object" || (kind === "collection" && depth > 0 && models.oneIn(2));
    const inner: Model = isObject ? drawModel(models, scope, depth - 1) : drawScalar(models);
    canBeFlat &&= kind === "object" && inner.sampleFlat !== undefined;
    if (kind === "twins") return twinFields(words, inner);
    return drawField(models, words, kind === "object" ? inner : drawCollection(models, inner), false);
  });
  const name = scope.fresh("Model");
  scope.declare(`interface ${name} {\n${fields.map(({ text }) => text).join("\n")}\n}`);
  const sample = (draw: Draw, prefix = "") => {
    const stray = { from: draw.oneIn(3) ? { [`${prefix}stray`]: "dropped" } : {}, to: {} };
    return joined(draw, [...fields.map((field) => field.sample(draw, prefix)), stray]);
  };
  return { from: "unknown", to: name, sample, sampleFlat: canBeFlat ? sample : undefined };
}

export function readerCase(models: Draw): Case {
  const scope = new Scope([]);
  const model = drawModel(models, scope, 2);
  const seed = models.below(2 ** 30);
  return {
    kind: "readers",
    source: `${scope.declarations.join("\n")}\n`,
    config: { options: [mapping(model, { name: "read", recursive: true })] },
    refusals: [],
    async check({ converters: { read } }, count) {
      for (let index = 0; index < VALUES_A_CASE; index++) {
        const { from, to, spoiled } = model.sample(new Draw(seed + index, {}, false));
        count("read values");
        const result = await holds("reads", from, () => read(freeze(from)));
        await holds("reads the expected value", from, () => assert.deepEqual(result, to));
        if (spoiled === undefined) continue;
        count("spoiled values");
        const { value, path } = spoiled;
        await holds("refuses a spoiled value at its place", value, () =>
          assert.throws(() => read(value), { name: "ConversionError", path }),
        );
      }
    },
  };
}
