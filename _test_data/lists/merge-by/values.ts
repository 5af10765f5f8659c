import { fails, ok, same } from "#check";
import type { Order } from "./models.js";
import * as out from "./out.js";

const stored = (): Order => ({
  title: "t",
  lines: [
    { id: 1, count: 1, by: "x" },
    { id: 2, count: 2 },
  ],
});

const order = stored();
const [first] = order.lines;
out.updateOrderFromPatch(order, {
  title: null,
  lines: [
    { line_id: "3", count: "3" },
    { line_id: "1", count: null },
  ],
});
same(order, {
  title: "t",
  lines: [
    { id: 3, count: 3 },
    { id: 1, count: 1, by: "x" },
  ],
});
ok(order.lines[1] === first);

// A failed update changes no item.
const kept = stored();
fails(
  () =>
    out.updateOrderFromPatch(kept, {
      lines: [
        { line_id: "1", count: "8" },
        { line_id: "2", count: "x" },
      ],
    }),
  ["lines", 1, "count"],
);
fails(() => out.updateOrderFromPatch(kept, { lines: [{ line_id: "1" }, { line_id: "1" }] }), ["lines", 1], /two items/);
fails(() => out.updateOrderFromPatch(kept, { lines: [{ line_id: "9" }] }), ["lines", 0, "count"]);
same(kept, stored());

same(out.updateOrderFromUnknown(stored(), { lines: [{ lineId: "1", count: "5" }] }).lines, [
  { id: 1, count: 5, by: "x" },
]);
same(out.updateOrderFromPartialOrder(stored(), { lines: [{ id: 1, count: 6 }] }).lines, [{ id: 1, count: 6, by: "x" }]);

const shift = { day: new Date(0), who: { name: "a" }, note: "n" };
const plan = { shifts: [{ day: "1970-01-01", who: "b" }] };
same(await out.updateRotaFromPlan({ shifts: [shift] }, plan), { shifts: [{ ...shift, who: { name: "b" } }] });
same(await out.updateRotaFromPlan({}, plan), { shifts: [{ day: new Date(0), who: { name: "b" } }] });
