import { same } from "#check";
import { convertRowToPerson } from "./out.js";

same(convertRowToPerson({ id: 7 }), { id: "7" });
