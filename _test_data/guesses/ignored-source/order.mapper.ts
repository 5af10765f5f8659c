import type { Mapper } from "datamapper";
import type { Card, Order, OrderDto, Stamp } from "./models.js";

export const order = {} satisfies Mapper<Order, OrderDto>;
export const stamp = { fields: { note: () => "paid" } } satisfies Mapper<Card, Stamp>;
export const meant = { name: "toStamp", unmappedSource: "ignore", fields: { note: () => "seen" } } satisfies Mapper<
  Order,
  Stamp
>;
