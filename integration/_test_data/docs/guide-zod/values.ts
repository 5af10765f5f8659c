import { same } from "#check";
import { Order } from "./models.js";
import { toOrderDto } from "./order.gen.js";

same(toOrderDto(Order.parse({ quantity: 2, placedAt: new Date(0) })), {
  count: 2,
  placedAt: "1970-01-01T00:00:00.000Z",
});
