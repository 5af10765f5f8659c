import { fails, same } from "#check";
import { convertAToB } from "./out.js";

same(convertAToB({ width: "1px" }), { width: "1px" });
fails(() => convertAToB({ width: "2px" }), ["width"]);
