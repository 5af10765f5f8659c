// An update is given drawn targets and patches, and has to leave exactly the predicted target.
import assert from "node:assert/strict";
import { THROWS } from "../absence.js";
import { type Case, mapping } from "../case.js";
import { type Count, freeze, holds } from "../checks.js";
import { Draw } from "../draw.js";
import { Scope } from "../link.js";
import { drawModel, type Model } from "./models.js";
import { drawPatch, drawTarget, objectsIn } from "./patches.js";

const PATCHES_A_CASE = 12;

export function updateCase(draw: Draw): Case {
  const scope = new Scope([]);
  const model = drawModel(draw, scope, 2);
  const names = { from: draw.oneIn(4) ? "unknown" : model.from, to: model.to };
  const seed = draw.below(2 ** 30);
  return {
    kind: "updates",
    source: `${scope.declarations.join("\n")}\n`,
    config: { options: [mapping(names, { name: "update", update: true, recursive: true, deepCopy: draw.oneIn(5) })] },
    refusals: [],
    async check({ declared, converters }, count) {
      for (let index = 0; index < PATCHES_A_CASE; index++) {
        await checkPatch(model, converters["update"], () => new Draw(seed + index, declared, false), count);
      }
    },
  };
}

async function checkPatch(model: Model, update: (...values: unknown[]) => unknown, newDraw: () => Draw, count: Count) {
  const draw = newDraw();
  // The prediction starts from a second draw of the target, which the update cannot reach.
  const [before, target] = [drawTarget(draw, model), drawTarget(newDraw(), model)];
  const { patch, after } = drawPatch(draw, model, before);
  const input = { target: before, patch: freeze(patch) };
  if (after === THROWS) {
    count("refused patches");
    await holds("refuses a patch", input, () =>
      assert.throws(() => update(target, patch), { name: "ConversionError" }),
    );
    return holds("leaves the target of a refused patch", input, () => assert.deepEqual(target, before));
  }
  count("applied patches");
  const objects = new Map(objectsIn(model, target));
  await holds("applies a patch", input, () => assert.equal(update(target, patch), target));
  await holds("gives the expected target", input, () => assert.deepEqual(target, after));
  for (const [path, object] of objectsIn(model, target)) {
    await holds("merges into the same object", input, () => assert.ok(object === (objects.get(path) ?? object), path));
  }
}
