import { fails, rejects, same } from "#check";
import { convertRowToItem, convertUnknownToSettings } from "./out.js";

const row = { price: "12", weights: [{ grams: 3 }], colour: { rgb: 257 } };
same(await convertRowToItem(row), { price: { cents: 12 }, weights: ["3"], colour: "1" });
same((await convertRowToItem({ ...row, price: null })).price, null);
await rejects(convertRowToItem({ ...row, price: "12px" }), ["price"], /"12px" is not a number/);
await rejects(convertRowToItem({ ...row, price: "-1" }), ["price"], /negative/);
await rejects(convertRowToItem({ ...row, weights: [{ grams: Number.NaN }] }), ["weights", 0]);

const settings = { colour: "7", limit: { cents: 1 }, hosts: "a,b" };
same(convertUnknownToSettings(settings), { colour: { rgb: 7 }, limit: { cents: 1 }, hosts: ["a", "b"] });
fails(() => convertUnknownToSettings({ ...settings, hosts: {} }), ["hosts"]);
