import { same } from "#check";
import * as out from "./out.js";

const row = { c_implemented: "i", c_backed: "b", c_first: "1", c_second: "2", c_third: "3" };
const holder = out.convertRowToHolder(row);
same([holder.implemented, holder.backed, holder.first, holder.second, holder.third], Object.values(row));
same(out.convertHolderToRow(holder), row);

same(out.convertSample({ x: "1", y: "2" }), { a: "1", b: "2" });
same(out.convertJoinedToPair({ x: "1", z: "2" }), { a: "1", b: "2" });
same(out.convertSwappedToPair({ a: "1", b: "2" }), { a: "2", b: "1" });
same(out.convertPairToSwapped({ a: "1", b: "2" }), { a: "2", b: "1" });
same(out.convertLeftToRight({ left: { one: 1 } }), { right: { two: "1" } });
same(out.convertRightToLeft({ right: { two: "1" } }), { left: { one: 1 } });
