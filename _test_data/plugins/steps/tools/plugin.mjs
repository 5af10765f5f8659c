import { definePlugin } from "datamapper/plugin";

// The path is computed, so the module is found only once a rule asks for it.
const step = (name) => ({ module: ["./steps", "ts"].join("."), name });
const has = (field, name) => field?.tags.some((tag) => tag.name === name);

export default definePlugin({
  name: "steps",
  rules: [
    (from, to, c) => (from.name === "Lazy" ? c.call(step("force"), c.convert(from.typeArguments[0], to)) : undefined),
    (from, _to, c) =>
      from.kind === "string" && has(c.fromField, "lookup") ? c.call(step("lookUp"), { table: ["a"] }) : undefined,
    (from, to, c) =>
      from.kind === "string" && to.kind === "string" && has(c.toField, "upper")
        ? c.call(step("twice"), c.call(step("shout")))
        : undefined,
  ],
});
