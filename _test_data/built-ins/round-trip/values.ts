import { fails, same } from "#check";
import { Decimal } from "decimal.js";
import type { ItemRow } from "./models.js";
import { convertItemRowToItem, convertItemToItemRow } from "./out.js";

const row: ItemRow = {
  count: "1.5",
  big: "9007199254740993",
  active: "true",
  flag: 0,
  created: "2024-02-29T10:00:00.000Z",
  seen: 5,
  data: "aGk=",
  hashes: ["ff00"],
  link: "https://example.com/a",
  id: "123e4567-e89b-12d3-a456-426614174000",
  width: "12px",
  ratio: 0.5,
  price: "1000000000000000000000000.1",
  tax: 0.19,
  fee: "250",
};
const item = convertItemRowToItem(row);
same(
  { ...item, link: item.link.href },
  {
    ...row,
    count: 1.5,
    big: 9007199254740993n,
    active: true,
    flag: false,
    created: new Date(row.created),
    seen: new Date(5000),
    data: new Uint8Array([104, 105]),
    hashes: [Buffer.from([255, 0])],
    ratio: "0.5",
    price: new Decimal(row.price),
    tax: new Decimal("0.19"),
    fee: 250,
  },
);
same(convertItemToItemRow(item), row);
same(convertItemToItemRow({ ...item, seen: new Date(-1) }).seen, -1);

const malformed = {
  count: "0x10",
  big: "1.5",
  active: "maybe",
  flag: 2,
  created: "2023-02-29",
  seen: NaN,
  data: "%",
  link: "/a",
  id: "a-b-c-d-e",
  width: "12em",
  ratio: Infinity,
  price: "",
  fee: "1,5",
};
for (const [key, value] of Object.entries(malformed))
  fails(() => convertItemRowToItem({ ...row, [key]: value }), [key]);
fails(() => convertItemRowToItem({ ...row, hashes: ["ff", "f"] }), ["hashes", 1]);
fails(() => convertItemToItemRow({ ...item, tax: item.price }), ["tax"]);
