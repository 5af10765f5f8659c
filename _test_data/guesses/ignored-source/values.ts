import { same } from "#check";
import { Money } from "./models.js";
import { convertOrderToOrderDto } from "./order.mapper.gen.js";

same(convertOrderToOrderDto({ total: new Money(1), paid: { kind: "card", digits: "1" }, hushed: { token: "t" } }), {
  total: {},
  paid: { type: "card" },
  hushed: {},
});
