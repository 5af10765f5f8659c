import { same } from "#check";
import { convertRowToCells, updateSheetFromRow } from "./out.js";

same(convertRowToCells({ 42: "7" })[42], 7);
same(updateSheetFromRow({ 42: 1 }, { 42: "7" }), { 42: 7 });
