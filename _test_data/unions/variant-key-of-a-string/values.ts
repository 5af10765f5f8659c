import { same } from "#check";
import { convertCableToCableDto } from "./out.js";

same(convertCableToCableDto({ size: { length: 3 } }), { size: { length: 3n } });
same(convertCableToCableDto({ size: "long" }), { size: "long" });
same(convertCableToCableDto({ size: ["long"] }), { size: ["long"] });
