import { definePlugin } from "datamapper/plugin";

let calls = 0;

export default definePlugin({
  name: "counting",
  generators: [{ tag: "count", generate: () => [{ path: "count.ts", content: `export type Count = ${++calls};\n` }] }],
});
