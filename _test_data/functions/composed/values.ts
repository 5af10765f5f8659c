import { fails, same } from "#check";
import { Maybe, type Order, Parts } from "./models.js";
import { convertOrderToOrderDto } from "./out.js";

const order: Order = {
  weight: "2",
  extra: '{"at":"1970-01-01","more":1}',
  parts: new Parts([{ count: "1" }]),
  sizes: ["3"],
  spare: Maybe.some({ count: "2" }, null),
};
same(convertOrderToOrderDto(order), {
  weight: 4n,
  extra: { at: new Date(0) },
  parts: [{ count: 1 }],
  sizes: ["6"],
  spare: Maybe.some({ count: 2 }, null),
});
same(convertOrderToOrderDto({ ...order, weight: null }).weight, null);
fails(() => convertOrderToOrderDto({ ...order, weight: "heavy" }), ["weight"]);
fails(() => convertOrderToOrderDto({ ...order, extra: "{}" }), ["extra", "at"]);
fails(() => convertOrderToOrderDto({ ...order, parts: new Parts([{ count: "x" }]) }), ["parts", 0, "count"]);
fails(() => convertOrderToOrderDto({ ...order, spare: Maybe.some({ count: "x" }) }), ["spare", "count"]);
