import { fails, same } from "#check";
import { convertOrderDtoToOrder, convertOrderToOrderDto } from "./order.gen.js";

same(convertOrderToOrderDto({ total: 1250 }), { total: "12.50" });
same(convertOrderDtoToOrder({ total: "12.50" }), { total: 1250 });
fails(() => convertOrderDtoToOrder({ total: "free" }), ["total"], /not a price/);
