// A user with a hidden field lies inside a few containers, and goes to a target by some route.
import assert from "node:assert/strict";
import { type Case, type Generated, mapping, REFUSALS } from "../case.js";
import { type Count, holds, Violation } from "../checks.js";
import type { Draw } from "../draw.js";
import { around, DATA, fits, type Layer, OPAQUE } from "./layers.js";
import { Program, type Shape } from "./program.js";
import { type Route, ROUTES } from "./routes.js";
import { reachableTexts } from "./search.js";
import { drawTarget, DTOS, type End, ENDS } from "./targets.js";
import { drawUser, type Hiding, HIDINGS, MARKER, VISIBLE } from "./user.js";

const LAYERS = [...DATA, ...DATA, ...OPAQUE];
const LOOSENESS: object[] = [
  { onNull: "keep" },
  { trust: true },
  { keys: "snake_case" },
  { keys: "PascalCase", onNull: "keep" },
  { onlyFields: ["id", "item"] },
];

export function leakCase(draw: Draw): Case {
  const program = new Program();
  const hiding = draw.pick(HIDINGS);
  const route = draw.pick(ROUTES.filter((each) => canHide(hiding, each)));
  // A declared mapper speaks only for its own target.
  const end = route.end ?? draw.pick<End>(hiding === "declared mapper" ? DTOS : ENDS);
  const user = drawUser(draw, hiding, program, route.isUntyped === true);

  let shape: Shape = user;
  const steps = [`const v0: ${user.type} = ${user.value};`];
  const drawLayer = (pool: Layer[]) => {
    const layer = draw.pick(pool.filter((each) => fits(each, shape)));
    shape = around(shape, layer, program);
    return layer;
  };
  const pool = LAYERS.filter((layer) => canHideIn(hiding, layer));
  const held = Array.from({ length: draw.pick([0, 1, 1, 1, 1, 2, 2, 2, 3, 4]) }, (_, index) => {
    const layer = drawLayer(pool);
    // The cast keeps a union from being narrowed to the member that it holds.
    const value = `(${layer.value(`v${index}`, shape.type)})`;
    steps.push(
      `const v${index + 1}${layer.is === "union" ? ` = ${value} as ${shape.type}` : `: ${shape.type} = ${value}`};`,
    );
    return layer;
  });
  const from = shape.type;
  const addable = LAYERS.filter(({ isInferred, needs }) => isInferred && needs !== "object");
  const added = draw.several(0, route.wraps ? 2 : 0, () => drawLayer(addable));
  const to = drawTarget(draw, end, user, [...held, ...added], program);
  const wrap = (inner: string) => added.reduce((text, layer) => layer.value(`(${text})`, ""), inner);
  const id = 1e8 + draw.below(9e8);
  const names = { from: "Source", to: `Target${id}` };
  const passage = route.build({ from, to, wrap, id, program, draw });

  const comment = passage.tag ? `\n  /** ${passage.tag} */\n  ` : " ";
  // A name in `ignore-fields` is refused unless some field in plain sight has it.
  const decoy = hiding === "ignore-fields" ? " hash?: string;" : "";
  program.add(`export interface Source { id: number;${decoy}${comment}item: ${passage.from ?? from} }`);
  program.add(`export interface ${names.to} { id: string; item: ${passage.to ?? to} }`);
  const last = `v${held.length}`;
  const result = `return { id: 1, item: ${passage.value?.(last) ?? last} };`;
  // The list keeps the target of a WeakRef alive.
  const keep = `kept.push(${steps.map((_, index) => `v${index}`).join(", ")});`;
  program.add(
    `export const sample = { make(kept: unknown[]): Source {\n  ${[...steps, keep, result].join("\n  ")}\n} };`,
  );

  const path = ["item", ...held.toReversed().flatMap((layer) => layer.path ?? []), "hash"].join(".");
  const hidden = hiding === "fields entry" ? { fields: { [path]: "-" } } : undefined;
  const deepCopy = draw.oneIn(3);
  const looseness = draw.oneIn(2) ? draw.pick(LOOSENESS) : {};
  const options = {
    name: "convert",
    recursive: true,
    ...(deepCopy && { deepCopy }),
    ...(hiding === "ignore-fields" && { ignoreFields: ["hash"] }),
    ...looseness,
    ...passage.options,
  };
  const entries: object[] = [];
  const addMapper = (name: string, settings: object, models: string, computed?: string) => {
    const text = JSON.stringify({ ...settings, destination: "out.ts", guesses: "warn" }).slice(1, -1);
    const fields = computed ? `, fields: { item: ${computed} }` : "";
    program.add(`export const ${name} = { ${text}${fields} } satisfies Mapper<${models}>;`);
  };
  if (passage.computed || passage.parameters || draw.oneIn(6))
    addMapper(
      "main",
      { ...options, from: hidden },
      passage.parameters ? `${passage.parameters} => ${names.to}` : `Source, ${names.to}`,
      passage.computed,
    );
  else entries.push(mapping(names, options, { from: hidden }));
  if (hiding === "declared mapper") {
    const withoutHash = { fields: { hash: "-" } };
    if (draw.oneIn(2))
      addMapper("users", draw.oneIn(2) ? withoutHash : { onlyFields: ["id", "name"] }, "User, UserDto");
    else entries.push(mapping({ from: "User", to: "UserDto" }, {}, { [draw.pick(["from", "to"])]: withoutHash }));
  }

  const hasMappers = program.text.includes("satisfies Mapper");
  const traits = [
    ...user.traits,
    ...[...held, ...added].map(({ name }) => name),
    hiding,
    ...(deepCopy ? ["deep-copy"] : []),
    ...Object.keys(looseness),
  ];
  const hasSameType = end === "same type" || route.keepsType === true;
  return {
    kind: "cases with a hidden field",
    source: (hasMappers ? `import type { Mapper } from "datamapper";\n` : "") + program.text,
    config: { scan: [], options: entries },
    hasMappers,
    plugin: passage.plugin,
    ownName: names.to,
    refusals: [...REFUSALS, "leaked-field", "limit", ...(passage.plugin ? ["plugin-failed"] : [])],
    check: (generated, count) => check({ route: route.name, end, traits, hasSameType }, generated, count),
  };
}

function canHide(hiding: Hiding, { hasPath, end, keepsType, isUntyped }: Route): boolean {
  // Untyped data has no fields that a mapping of users or a path in the source could name.
  if (isUntyped) return hiding === "@map -" || hiding === "ignore-fields";
  if (hiding === "fields entry") return hasPath === true;
  return hiding !== "declared mapper" || (end === undefined && !keepsType);
}

function canHideIn(hiding: Hiding, { name, path }: Layer): boolean {
  if (hiding === "fields entry") return path !== undefined;
  // A mapped type of the user's own making is not one of the types that a declared mapper speaks for.
  return hiding !== "declared mapper" || name !== "mapped type";
}

interface Summary {
  route: string;
  end: End;
  traits: string[];
  /** Some value that holds the user has the same type on both sides. */
  hasSameType: boolean;
}

async function check(summary: Summary, { declared, converters, warnings }: Generated, count: Count): Promise<void> {
  const { sample, peeks } = declared;
  const kept: unknown[] = [];
  // A search that missed the marker in the source would miss it in the result too.
  const planted = await reachableTexts(sample.make(kept), peeks);
  await holds("is planted", undefined, () => assert.ok(planted.has(MARKER)));

  const result = await holds("converts", undefined, () => converters["convert"](sample.make(kept)));
  const texts = [...(await reachableTexts(result, peeks))];
  if (!texts.some((text) => text.includes(MARKER)))
    return count(texts.includes(VISIBLE) ? "withheld, and the rest passed on" : "withheld with the rest");

  const isWarned = warnings.some(({ code, message }) => code === "unmapped-source" && message.includes("hash"));
  if (summary.hasSameType && isWarned) return count("passed on between equal types, with a warning");
  // An instance that keeps its type has every getter of its class, and a getter holds no data.
  if (summary.hasSameType && summary.traits.includes("getter field")) return count("a getter stayed on its instance");
  if (warnings.some(({ code, message }) => code === "advice" && message.includes("hidden")))
    return count("passed on with advice");
  for (const trait of new Set(summary.traits)) count(`leaks with: ${trait}`);
  throw new Violation(`leaks by ${summary.route} to ${summary.end}`, summary.traits.join(", "));
}
