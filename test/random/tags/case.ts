// Rows whose columns need tags are converted in both directions, read from `unknown` and merged by key.
import assert from "node:assert/strict";
import { type Case, mapping } from "../case.js";
import { freeze, holds } from "../checks.js";
import { Draw } from "../draw.js";
import { Scope } from "../link.js";
import { COLUMNS } from "./columns.js";

const VALUES_A_CASE = 6;

/** The places in which the rows stand. `holding` puts a row or its model there. */
const PLACES = [
  { type: (name: string) => name, holding: (value: unknown) => value, path: [] },
  { type: (name: string) => `${name}[]`, holding: (value: unknown) => [value], path: [0] },
  { type: (name: string) => `Record<string, ${name}>`, holding: (value: unknown) => ({ k: value }), path: ["k"] },
  { type: (name: string) => `${name} | "none"`, holding: (value: unknown) => value, path: [] },
];

export function tagsCase(models: Draw): Case {
  const scope = new Scope([]);
  const columns = models.several(1, 4, (at) => ({
    ...models.pick(COLUMNS)(models, scope),
    name: `c${at}`,
    isOptional: models.oneIn(3),
  }));
  const place = models.pick(PLACES);
  const [inverse, fillNull] = [columns.every(({ isOneWay }) => !isOneWay), models.oneIn(2)];
  const tagOf = ({ name, tag, isOptional }: (typeof columns)[number]) =>
    (name + tag).replace(/^\S+/, isOptional ? "$&,optional" : "$&");
  const [row, model, holder, held, patch, list] = ["Row", "Model", "Holder", "Held", "Patch", "List"].map((name) =>
    scope.fresh(name),
  ) as [string, string, string, string, string, string];
  scope.declare(
    `interface ${row} { id: string; note?: string | null; ${columns.map((one) => `${one.name}${one.isOptional ? "?" : ""}: ${one.row};`).join(" ")} }`,
  );
  scope.declare(
    `interface ${model} { id: number; note?: string | null;\n${columns.map((one) => `/** @map ${tagOf(one)} */\n${one.name}: ${one.model};`).join("\n")}\n}`,
  );
  scope.declare(`interface ${holder} { at: ${place.type(row)} }`);
  scope.declare(`interface ${held} { at: ${place.type(model)} }`);
  scope.declare(`interface ${patch} { all: ${row}[] }`);
  scope.declare(`interface ${list} {\n/** @map merge-by=id */\nall: ${model}[] }`);
  const shared = { recursive: true, exportNested: false, onNull: "throw", collectErrors: models.oneIn(2) };
  const seed = models.below(2 ** 30);

  const sample = (draw: Draw, id: number) => {
    const cells = columns
      .filter(({ isOptional }) => !isOptional || draw.oneIn(2))
      .map((one) => ({ name: one.name, ...one.sample(draw) }));
    const side = (key: "row" | "model") => Object.fromEntries(cells.map((cell) => [cell.name, cell[key]]));
    return { cells, row: { id: String(id), ...side("row") }, model: { id, ...side("model") } };
  };
  const placed = (value: unknown) => ({ at: place.holding(value) });

  return {
    kind: "tags",
    source: `${scope.declarations.join("\n")}\n`,
    config: {
      options: [
        mapping(
          { from: holder, to: held },
          { ...shared, name: "convert", fillNull, ...(inverse && { inverse, inverseName: "back" }) },
        ),
        mapping({ from: "unknown", to: held }, { ...shared, name: "read", fillNull }),
        mapping({ from: patch, to: list }, { ...shared, name: "update", update: true, onNull: "skip" }),
      ],
    },
    refusals: [],
    async check({ declared, converters: { convert, back, read, update } }, count) {
      const filled = fillNull ? { note: null } : {};
      for (let index = 0; index < VALUES_A_CASE; index++) {
        const draw = new Draw(seed + index, declared, false);
        const { cells, ...value } = sample(draw, 1);
        const [from, to] = [freeze(placed(value.row)), placed({ ...value.model, ...filled })];
        count("tagged values");
        await holds("converts by the tags", from, () => assert.deepEqual(convert(from), to));
        await holds("reads by the tags", from, () => assert.deepEqual(read(from), to));
        if (inverse)
          await holds("converts back by the tags", to, () =>
            assert.deepEqual(back(to), placed({ ...value.row, ...filled })),
          );

        for (const { name, spoiled } of cells) {
          const bad = placed({ ...value.row, [name]: spoiled.row });
          const error = { name: "ConversionError", path: ["at", ...place.path, name, ...spoiled.path] };
          count("spoiled values");
          for (const one of [convert, read])
            await holds("refuses a spoiled column at its place", bad, () => assert.throws(() => one(bad), error));
        }

        if (shared.collectErrors && cells.length > 0) {
          const bad = { ...value.row, ...Object.fromEntries(cells.map(({ name, spoiled }) => [name, spoiled.row])) };
          const pathsAt = (...start: unknown[]) => cells.map(({ name, spoiled }) => [...start, name, ...spoiled.path]);
          const lists = (run: () => unknown, paths: unknown[]) =>
            holds("lists every spoiled column in order", bad, () =>
              assert.throws(
                run,
                (error: any) => (
                  assert.deepEqual(
                    error.issues.map(({ path }: any) => path),
                    paths,
                  ),
                  true
                ),
              ),
            );
          for (const one of [convert, read]) await lists(() => one(placed(bad)), pathsAt("at", ...place.path));
          await lists(
            () => update({ all: [freeze(value.model)] }, { all: [bad, { ...bad, id: "2" }] }),
            [...pathsAt("all", 0), ...pathsAt("all", 1)],
          );
        }

        const [known, fresh] = [{ ...sample(draw, 1).model, note: "kept" }, sample(draw, 2)];
        const expected = { all: [fresh.model, { ...known, ...value.model }] };
        const changes = { all: [fresh.row, { ...value.row, note: null }] };
        await holds("merges a list by its key", changes, () => {
          const result = update({ all: [known, sample(draw, 3).model] }, changes);
          assert.deepEqual(result, expected);
          assert.equal(result.all[1], known);
        });
      }
    },
  };
}
