import { fails, same } from "#check";
import type { OrderDto } from "./models.js";
import {
  convertOrderDtoToOrder,
  convertOrderDtoToOrderInput,
  convertOrderToOrderDto,
  toRefundDto,
} from "./order.gen.js";
import { Order, Refund } from "./schema.js";

const dto: OrderDto = {
  id: "3f2b8c1e-5d4a-4b6f-9a7e-0c1d2e3f4a5b",
  count: 2,
  placed: "2025-03-14T09:30:00.000Z",
  payment: { kind: "Card", digits: 4242 },
  category: { label: "Tea", children: [{ label: "Green", children: [] }] },
  meta: { source: "web" },
};
const order = Order.parse(convertOrderDtoToOrderInput(dto));
same(order.payment, { kind: "card", last4: "4242" });
same(convertOrderDtoToOrder(dto), order);
same(convertOrderToOrderDto(order), dto);
same(convertOrderDtoToOrder({ ...dto, payment: { kind: "BankTransfer", iban: "X" } }).payment, {
  kind: "bank_transfer",
  iban: "X",
});
fails(() => convertOrderToOrderDto({ ...order, payment: { kind: "card", last4: "none" } }), ["payment", "last4"]);
same(toRefundDto(Refund.parse({ quantity: 1, token: "secret", reason: "late" })), { count: "1", why: "late" });
