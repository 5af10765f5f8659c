import { definePlugin } from "datamapper/plugin";

export default definePlugin({
  name: "keys",
  generators: [
    {
      tag: "keys",
      generate: (found) =>
        found.map((model) => ({
          path: `gen/${model.name}.keys.ts`,
          content: [
            "export const keys: (keyof ",
            model,
            `)[] = ${JSON.stringify(model.fields.map(({ name }) => name))};`,
          ],
        })),
    },
  ],
});
