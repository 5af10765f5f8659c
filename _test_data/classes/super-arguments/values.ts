import { same } from "#check";
import { convertRowToBike } from "./out.js";

const { id, label, wheels } = convertRowToBike({ code: "7" });
same([id, label, wheels], ["bike-7", "Vehicle bike-7", 2]);
