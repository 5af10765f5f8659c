import { definePlugin, type Field } from "datamapper/plugin";

const unitOf = (field: Field | undefined) => field?.tags.find((tag) => tag.name === "unit")?.text;

export default definePlugin({
  name: "units",
  rules: [
    (from, to, c) => {
      const [given, wanted] = [unitOf(c.fromField), unitOf(c.toField)];
      if (from.kind === "number" && given === "cm" && wanted === "m")
        return c.pipe(c.call({ module: "./scale.ts", name: "divide" }, 100), c.convert(from, to));
      if (to.kind === "number" && given === "m" && wanted === "cm")
        return c.pipe(c.convert(from, to), c.call({ module: "./scale.ts", name: "multiply" }, 100));
      return undefined;
    },
  ],
});
