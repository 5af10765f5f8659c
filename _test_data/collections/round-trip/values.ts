import { fails, same } from "#check";
import { type Closed, Size, type Stock, type StockDto } from "./models.js";
import { convertClosedToOpen, convertStockDtoToStock, convertStockToStockDto } from "./out.js";

const day = "2020-01-02T00:00:00.000Z";
const stock: Stock = {
  grid: [["1"], []],
  ids: ["1", "2"],
  counts: JSON.parse('{ "__proto__": "1" }'),
  byYear: { 2020: day },
  point: ["1"],
  path: [day, "2", "3"],
  pair: ["1", "2"],
  sizes: { [Size.Small]: "4" },
};
const dto: StockDto = {
  grid: [[1], []],
  ids: new Set([1, 2]),
  counts: new Map([["__proto__", 1]]),
  byYear: new Map([[2020, new Date(day)]]),
  point: [1],
  path: [new Date(day), 2, 3],
  pair: [1, 2],
  sizes: new Map([["s", 4]]),
};
same(convertStockToStockDto(stock), dto);
same(convertStockDtoToStock(dto), stock);

const convert = (changes: Partial<Stock>) => () => convertStockToStockDto({ ...stock, ...changes });
same(convert({ ids: ["1", "1"] })().ids, new Set([1]));
fails(convert({ grid: [[], ["1", "x"]] }), ["grid", 1, 1]);
fails(convert({ ids: ["1", "01"] }), ["ids", 1], /two items both become 1$/);
fails(convert({ byYear: { 1: day, "01": day } }), ["byYear", "01"], /two keys both become 1$/);
fails(convert({ point: ["1", "x"] }), ["point", 1]);
fails(convert({ path: [day, "2", "x"] }), ["path", 2]);
fails(convert({ pair: ["1"] }), ["pair"], /the length must be 2, but it is 1$/);

const named = { a: "1", b: "2", secret: "3" };
const sizes = { s: "1", l: "2" };
const closed: Closed = { named, sizes, pair: ["1", "2"] };
same(convertClosedToOpen(closed), { named: { a: "1", b: "2" }, sizes: { s: 1, l: 2 }, pair: new Set([1, 2]) });
const moreSizes = { ...sizes, xl: "3" };
fails(() => convertClosedToOpen({ ...closed, sizes: moreSizes }), ["sizes", "xl"]);
fails(() => convertClosedToOpen({ ...closed, pair: ["1", "01"] }), ["pair", 1]);
