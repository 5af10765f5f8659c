import { same } from "#check";
import { toOrderDto } from "./order.gen.js";
import { Order } from "./order.js";

const id = "a".repeat(24);
const order = new Order({ _id: id, placedAt: new Date(0), tags: ["gift"] });
same(toOrderDto(order), { id, placedAt: "1970-01-01T00:00:00.000Z", tags: ["gift"] });
