import { same } from "#check";
import { convertRowToEntry } from "./out.js";

same(convertRowToEntry({ parent: "root" }).describe(), "child of root");
