import { same } from "#check";
import { convertOrderToOrderDto } from "./api/v1/order-to-order-dto.gen.js";
import { convertPurchaseToOrderDto } from "./out.js";

same(convertOrderToOrderDto({ id: 1 }), { id: "1" });
same(convertPurchaseToOrderDto({ id: 2 }), { id: "2" });
