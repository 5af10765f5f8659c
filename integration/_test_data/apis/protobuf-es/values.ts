import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { durationFromMs, timestampFromDate } from "@bufbuild/protobuf/wkt";
import { fails, same } from "#check";
import type { Flat, Nested, Purchase, Wrapped } from "./domain.js";
import { type Order, OrderSchema, Status } from "./generated/shop_pb.js";
import * as out from "./out.js";

const sent = (order: Order) => fromBinary(OrderSchema, toBinary(OrderSchema, order));
const paying = ({ payment }: Pick<Order, "payment">) => sent({ ...create(OrderSchema), payment });

const card = { pan: "4111", type: "debit" };
const due = new Date("1969-12-31T23:59:59.250Z");
const purchase: Purchase = {
  id: "9007199254740993",
  status: "on-hold",
  placedAt: due,
  ttl: -1500,
  signature: "AQID",
  stock: new Map([[7, 12]]),
  note: null,
};
const order = out.convertPurchaseToOrder(purchase);
same(order.placedAt, timestampFromDate(due));
same(order.ttl, durationFromMs(-1500));
same(order.payment, { case: undefined });
same(out.convertOrderToPurchase(sent(order)), purchase);

const payments: NonNullable<Purchase["payment"]>[] = [
  { kind: "card", ...card },
  { kind: "iban", account: "" },
  { kind: "cash" },
  { kind: "due", at: due },
];
for (const payment of payments) {
  same(out.convertOrderToPurchase(sent(out.convertPurchaseToOrder({ ...purchase, payment }))), {
    ...purchase,
    payment,
  });
}

const wrapped: Wrapped["payment"][] = [
  { type: "card", card },
  { type: "iban", value: "DE02" },
  { type: "cash" },
  { type: "due", value: "2024-05-01T10:00:00.000000001Z" },
  null,
];
for (const payment of wrapped) same(out.toWrapped(paying(out.fromWrapped({ payment }))), { payment });

const flats: Flat[] = [{ card, iban: null }, { iban: "" }, { due, iban: null }, { iban: null }];
for (const flat of flats) same(out.toFlat(paying(out.fromFlat(flat))), flat);
fails(() => out.fromFlat({ card, iban: "DE02" }), [], /card and iban are set, but a oneof holds one/);

const nests: Nested[] = [{ payment: { card } }, { payment: { due } }, {}];
for (const nested of nests) same(out.toNested(paying(out.fromNested(nested))), nested);

const patched = paying(out.fromFlat({ iban: "DE02" }));
same(out.updateOrderFromPaymentPatch(patched, {}).payment, { case: "iban", value: "DE02" });
same(out.updateOrderFromPaymentPatch(patched, { due }).payment, { case: "due", value: timestampFromDate(due) });

// What the wire allows and the domain does not.
fails(() => out.convertOrderToPurchase(sent({ ...order, status: Status.UNSPECIFIED })), ["status"]);
fails(() => out.convertOrderToPurchase(sent({ ...order, status: 9 as Status })), ["status"]);
fails(() => out.convertOrderToPurchase(create(OrderSchema, { status: Status.OPEN })), ["placedAt"]);
