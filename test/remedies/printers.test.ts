import { expect, it } from "vitest";
import type { Help, Site } from "../../src/model/remedy.js";
import { printFinding } from "../../src/plan/messages/printers.js";
import { advise, hide, setOption, setTo, someKey, tagOn } from "../../src/plan/messages/remedies.js";

const place = { file: "/models.ts", line: 3, column: 5 };
const site = (side: "from" | "to", model: string, ...keys: string[]): Site => ({
  path: "",
  field: { side, model, keys },
  place,
});

const noFields = { overrides: [], slot: { shape: { kind: "scalar" } } };

function print(help: Help, { isMapper = false, inverse = false } = {}) {
  const mapping = {
    config: { declaration: isMapper ? {} : undefined, written: [] },
    computed: { direct: [], inverse: [] },
    from: { label: "A", tagName: "wire", ...noFields },
    to: { label: "B", tagName: "map", ...noFields },
    place: { file: "/config.yaml" },
  };
  const direction = { mapping, inverse } as unknown as Parameters<typeof printFinding>[1];
  return printFinding({ code: "advice", severity: "warning", message: "", help }, direction);
}

it.each([
  ["größe", "größe", "größe"],
  ["content-type", "content-type", '"content-type"'],
  ["first name", '"first name"', '"first name"'],
  ["odata.id", '"odata.id"', '"odata.id"'],
])("spells the key %s in a tag and in a mapper", (key, inTag, asProperty) => {
  const remedy = tagOn(site("to", "B", key), { key: [key] });
  expect(print(remedy).help).toBe(`/** @map ${inTag} */`);
  expect(print(remedy, { isMapper: true }).help).toBe(`fields: { ${asProperty}: ${JSON.stringify(inTag)} }`);
});

it.each([
  ["to", "B", false, "map", 'fields: { x: "-" }'],
  ["from", "A", false, "wire", 'from: { fields: { x: "-" } }'],
  ["to", "A", true, "wire", 'inverse: { fields: { x: "-" } }'],
  ["from", "B", true, "map", 'fields: { x: "-" }'],
] as const)("puts a remedy for the side %s on %s", (side, model, inverse, tagName, entry) => {
  const remedy = tagOn(site(side, model, "x"), { key: "-" });
  expect(print(remedy, { inverse }).help).toBe(`/** @${tagName} - */`);
  expect(print(remedy, { inverse, isMapper: true }).help).toBe(entry);
});

it("offers a mapper a tag for a field that no entry can name", () => {
  expect(print(someKey(site("to", "B", "a.b", "c")), { isMapper: true }).help).toBe("/** @map key */");
});

it("spells an option for a config and for a mapper", () => {
  const remedy = setOption("inverseConstruct", "load");
  expect(print(remedy).help).toBe("inverse-construct: load");
  expect(print(remedy, { isMapper: true }).help).toBe('inverse: { construct: "load" }');
});

it("keeps the remedies in their order, as data that the cache's JSON holds", () => {
  const target = site("to", "B", "lines", "total");
  const diagnostic = print(
    advise`use ${someKey(target)}, ${hide(target, "it")}, or ${setTo("onNull", "throw", "zero")}`,
  );
  expect(diagnostic.help).toBe("use /** @map key */, mark it -, or set on-null to throw or zero");
  const shared = { mapping: { file: "/config.yaml" }, inverse: false };
  expect(JSON.parse(JSON.stringify(diagnostic)).remedies).toMatchObject([
    { kind: "tag", field: target.field, place, tag: { key: ["key"] }, isTemplate: true, ...shared },
    { kind: "tag", field: target.field, place, tag: { key: "-" }, isTemplate: false, ...shared },
    { kind: "option", key: "onNull", value: "throw", isTemplate: false, ...shared },
    { kind: "option", key: "onNull", value: "zero", isTemplate: false, ...shared },
  ]);
});
