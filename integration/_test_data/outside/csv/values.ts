import { fails, same } from "#check";
import { parse } from "csv-parse/sync";
import { readStock } from "./out.js";

/** The parser is told nothing of the file but its delimiter, and keeps both of two columns that have one name. */
function read(text: string, delimiter = ","): unknown {
  const options = { columns: true, group_columns_by_name: true, relax_column_count: true, delimiter } as const;
  return parse<Record<string, string | string[]>>(text, options).map((row) => readStock(row));
}

const clean = "itemName,unitPrice,state,inStock\nNut,1.5,open,true\n";
const semicolons = clean.replaceAll(",", ";");
const stock = [{ itemName: "Nut", unitPrice: 1.5, state: "open", inStock: true }];

for (const text of [
  clean,
  `\ufeff${clean}`,
  clean.replaceAll("\n", "\r\n"),
  " Item Name , Unit\u00a0Price,STATE ,In Stock\nNut, 1.50 , open ,TRUE\n",
  "itemName,unitPrice,state,inStock,,\nNut,1.5E+00,open,1,,\n",
  "Item Name,unit_price,Unit Price,state,inStock\nNut,1.5,1.5,open,t\n",
])
  same(read(text), stock);
same(read(semicolons, ";"), stock);

fails(() => read(semicolons), ["itemName"], /the nearest key is "itemName;unitPrice;state;inStock"$/);
fails(() => read(`sep=;\n${semicolons}`), ["itemName"], /the nearest key is "sep=;"$/);
fails(() => read(`Stock in March\n${clean}`), ["itemName"], /the nearest key is "Stock in March"$/);
fails(() => read(semicolons.replace("1.5", "1,5"), ";"), ["unitPrice"], /"1,5" is not a number$/);
fails(() => read(clean.replace("1.5", "")), ["unitPrice"], /"" is not a number$/);
fails(() => read("itemName,unitPrice,unitPrice,state,inStock\nNut,1,2,open,1\n"), ["unitPrice"], /2 values/);
fails(
  () => read("itemName,unit_price,Unit Price,state,inStock\nNut,1,2,open,1\n"),
  [],
  /"unit_price" and "Unit Price"/,
);
