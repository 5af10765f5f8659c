import { same } from "#check";
import { convertOrderRowToOrder, convertOrderToOrderRow } from "./order.gen.js";

const row = { ship_street: "Storgata 1", ship_city: "Oslo" };
const order = { address: { street: "Storgata 1", city: "Oslo" } };
same(convertOrderRowToOrder(row), order);
same(convertOrderToOrderRow(order), row);
