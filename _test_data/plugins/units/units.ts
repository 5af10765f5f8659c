import { definePlugin, type Field } from "datamapper/plugin";

const unitOf = (field: Field | undefined) => field?.tags.find((tag) => tag.name === "unit")?.text;

export default definePlugin({
  name: "units",
  rules: [
    (from, to, c) => {
      if (from.kind !== "number" || unitOf(c.fromField) !== "cm" || unitOf(c.toField) !== "m") return undefined;
      return c.pipe(c.call({ module: "./divide.ts", name: "divide" }, 100), c.convert(from, to));
    },
  ],
});
