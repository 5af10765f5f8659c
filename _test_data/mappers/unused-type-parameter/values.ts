import { same } from "#check";
import { toHeld } from "./a.mapper.gen.js";

same(toHeld({ key: 1, entries: [{ value: true, size: "2" }] }), { key: 1, entries: [{ value: true, size: 2 }] });
