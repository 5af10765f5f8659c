import { fails, same } from "#check";
import type { Flat, Purchase } from "./domain.js";
import { Order as BigintOrder } from "./generated/bigint/shop.js";
import { Order as NumberOrder, Status } from "./generated/number/shop.js";
import { Order as StringOrder } from "./generated/string/shop.js";
import * as out from "./out.js";

function sent<T>(type: { encode(message: T): { finish(): Uint8Array }; decode(bytes: Uint8Array): T }, message: T): T {
  return type.decode(type.encode(message).finish());
}

const card = { pan: "4111", type: "debit" };
const due = new Date("1969-12-31T23:59:59.250Z");
const base: Purchase = {
  id: "42",
  status: "on-hold",
  placedAt: due,
  ttl: 1500,
  signature: "AQID",
  stock: new Map([[7, 12]]),
  note: null,
};
const order = out.convertPurchaseToNumberOrder(base);
same(order.placedAt, { seconds: -1, nanos: 250_000_000 });
same(out.convertPurchaseToStringOrder(base).ttl, { seconds: "1", nanos: 500_000_000 });

const purchases: Purchase[] = [
  base,
  { ...base, payment: { kind: "card", ...card } },
  { ...base, payment: { kind: "iban", account: "DE02" } },
  { ...base, payment: { kind: "cash" } },
  { ...base, payment: { kind: "due", at: due } },
];
for (const purchase of purchases) {
  const asNumber = sent(NumberOrder, out.convertPurchaseToNumberOrder(purchase));
  same(out.convertNumberOrderToPurchase(asNumber), purchase);
  same(out.convertStringOrderToPurchase(out.convertNumberOrderToStringOrder(asNumber)), purchase);
  // By default, ts-proto writes a oneof as optional fields.
  const asBigint = sent(BigintOrder, out.convertStringOrderToBigintOrder(out.convertPurchaseToStringOrder(purchase)));
  same(out.convertStringOrderToPurchase(sent(StringOrder, out.convertBigintOrderToStringOrder(asBigint))), purchase);
}

const flats: Flat[] = [{ card, iban: null }, { iban: "" }, { due, iban: null }, { iban: null }];
for (const flat of flats) same(out.toFlat(sent(NumberOrder, { ...order, ...out.fromFlat(flat) })), flat);

const lease = { ttl: 2000, placedAt: due.toISOString() };
same(out.fromLease(lease), { ttl: { seconds: 2n, nanos: 0 }, placedAt: due });
same(out.toLease(out.fromLease(lease)), lease);

fails(() => out.convertNumberOrderToPurchase({ ...order, status: Status.UNRECOGNIZED }), ["status"]);
fails(() => out.convertPurchaseToNumberOrder({ ...base, id: "9007199254740993" }), ["id"]);
