import { same } from "#check";
import { convertPromiseToSet } from "./out.js";

same(await convertPromiseToSet({ at: new Date(5), tags: ["a"], n: "1" }), {
  at: "5",
  tags: new Set(["a"]),
  n: { n: "1" },
});
