import { fails, ok, same } from "#check";
import { types } from "node:util";
import { toCard, toCatDto, toJsonEvent, toOpenEvent, toResident, untypedToCard, untypedToCatDto } from "./cat.gen.js";
import { CatModel } from "./cats.js";
import { foundLeanToDto, foundToDto } from "./found.gen.js";
import { leanToOrderDto, toOrderDto } from "./order.gen.js";
import type { FoundLean } from "./queries.js";
import { Order } from "./schema.js";

/** A live array is a proxy that compares equal to a plain one. */
function plain<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  ok(!types.isProxy(value) && !("$__" in value) && !("$__parent" in value), "the result holds a part of a document");
  Object.values(value).forEach(plain);
  return value;
}

const [id, customer, lineId] = ["a".repeat(24), "b".repeat(24), "c".repeat(24)];
const time = "2025-03-14T23:30:00.123Z";
const stored = {
  _id: id,
  placedAt: new Date(time),
  customer,
  tags: ["gift"],
  lines: [{ _id: lineId, sku: "A", shippedAt: new Date(time) }],
  deadlines: { pay: new Date(time) },
};
const dto = {
  id,
  placedAt: time,
  customer,
  tags: ["gift"],
  lines: [{ id: lineId, sku: "A", shippedAt: time }],
  deadlines: { pay: time },
};
same(plain(toOrderDto(new Order(stored))), dto);
same(plain(toOrderDto(Order.hydrate(stored))), dto);
same(plain(leanToOrderDto(Order.hydrate(stored).toObject())), dto);
same(plain(foundToDto(Order.hydrate(stored))), dto);
same(plain(foundLeanToDto(Order.hydrate(stored).toObject<FoundLean>({ flattenMaps: true }))), dto);
fails(() => toOrderDto(new Order({ ...stored, placedAt: undefined })), ["placedAt"]);

const home = { city: "Oslo", rooms: ["hall"] };
const fields = { name: "Tom", home, nicknames: ["T"], scores: { jump: 3 }, weights: [4] };
const cat = CatModel.hydrate({ _id: id, __v: 2, ...fields });
const scores = new Map([["jump", 3]]);
for (const result of [toCatDto(cat), untypedToCatDto(cat)])
  same({ ...plain(result), home: { ...result.home } }, { ...fields, id, scores, weights: ["4"] });
same(plain(toCard(cat)), { home });
same(plain(untypedToCard(cat)), { home });
same(plain(toJsonEvent({ cat })), { cat: { _id: id, __v: 2, ...fields } });
same(plain(toOpenEvent({ cat })), { cat: { _id: cat._id, __v: 2, ...fields, scores } });
same(plain(toResident(cat)), { home: { rooms: ["hall"] } });
