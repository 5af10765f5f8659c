import { same } from "#check";
import { toHeld } from "./a.mapper.gen.js";

same(toHeld({ the_value: 1 }), { theValue: 1 });
same(toHeld({ the_value: "a", tags: ["x"] }), { theValue: "a", tags: ["x"] });
