import { fails, ok, same } from "#check";
import { NO_FLAG, UNKNOWN_GUEST } from "./functions.js";
import { convertBasketToBasketDto, convertLineSliceToLineDtoSlice, convertLineToLineDto } from "./line.js";
import type { Link } from "./models.js";
import { convertOrderToOrderDto } from "./order.js";
import { convertBareToBareDto, convertLinkToLinkDto, convertOuterToOuterDto } from "./outer.js";
import { updateOrderDtoFromOrderPatch, updateVisitDtoFromVisitPatch } from "./patch.js";
import { convertRawSliceToRawDtoSlice, convertRawToRawDto } from "./raw.js";
import { convertStopToStopDto, convertVisitSliceToVisitDtoSlice } from "./visit.js";

function failed(result: { ok: true } | { ok: false; error: unknown }, path: readonly unknown[], message?: string) {
  ok(!result.ok);
  return fails(
    () => {
      throw result.error;
    },
    path,
    message,
  );
}
function thrownBy(convert: () => unknown): unknown {
  try {
    return convert();
  } catch (error) {
    return error;
  }
}

const [good, bad] = [{ price: "1" }, { price: "12px" }];
same(convertLineToLineDto(good), { ok: true, value: { amount: 1 } });
same(convertLineSliceToLineDtoSlice([good]), { ok: true, value: [{ amount: 1 }] });
failed(convertLineSliceToLineDtoSlice([good, bad]), [1, "price"]);
failed(convertBasketToBasketDto({ first: bad }), ["first", "price"]);
failed(convertBasketToBasketDto(null), []);

// A converter that throws calls one that returns results, in another file.
same(convertOrderToOrderDto({ id: "1", lines: [good] }), { id: 1, lines: [{ amount: 1 }] });
fails(
  () => convertOrderToOrderDto({ id: "1", lines: [good, bad] }),
  ["lines", 1, "price"],
  'convert Order.lines[1].price -> OrderDto.lines[1].amount failed: "12px" is not a number',
);

same(await convertStopToStopDto({ guest: { name: "a" } }), { ok: true, value: { guest: "hello a" } });
const visits = await convertVisitSliceToVisitDtoSlice([{ day: "1", stop: { guest: { name: "" } } }]);
ok(failed(visits, [0, "stop", "guest"]).cause === UNKNOWN_GUEST);

const order = { id: 1, lines: [] };
failed(updateOrderDtoFromOrderPatch(order, { id: "2", lines: [bad] }), ["lines", 0, "price"]);
same(order, { id: 1, lines: [] });
const updated = updateOrderDtoFromOrderPatch(order, { id: "2" });
ok(updated.ok && updated.value === order && order.id === 2);
const visit = { day: 1, stop: { guest: "x" } };
failed(await updateVisitDtoFromVisitPatch(visit, { day: "2", stop: { guest: { name: "" } } }), ["stop", "guest"]);
same(visit, { day: 1, stop: { guest: "x" } });
same(await updateVisitDtoFromVisitPatch(visit, { stop: { guest: { name: "b" } } }), {
  ok: true,
  value: { day: 1, stop: { guest: "hello b" } },
});

ok(thrownBy(() => convertRawToRawDto({ flags: [""] })) === NO_FLAG);
ok(thrownBy(() => convertRawSliceToRawDtoSlice([{ flags: [""] }])) === NO_FLAG);
// The path ends where the converter that does not wrap begins.
ok(fails(() => convertOuterToOuterDto({ raw: { flags: [""] } }), ["raw"]).cause === NO_FLAG);
const bare = convertBareToBareDto({ flag: "" });
ok(!bare.ok && bare.error === NO_FLAG);

let link: Link = { value: "x".repeat(50) };
for (let level = 0; level < 11; level++) link = { value: "1", next: link };
const cut = ".next.next.next.next.next….next.next.next.next.value";
fails(
  () => convertLinkToLinkDto(link),
  [...Array.from({ length: 11 }, () => "next"), "value"],
  `convert Link${cut} -> LinkDto${cut} failed: "${"x".repeat(40)}…" is not a number`,
);
