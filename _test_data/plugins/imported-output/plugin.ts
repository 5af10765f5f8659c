import { definePlugin } from "datamapper/plugin";

export default definePlugin({
  name: "texts",
  generators: [
    {
      tag: "texts",
      generate: (found) =>
        found.map(({ name, fields }) => ({
          path: "generated/texts.ts",
          content: `export interface ${name}Texts {\n${fields.map((field) => `  ${field.name}: string;\n`).join("")}}\n`,
        })),
    },
  ],
});
