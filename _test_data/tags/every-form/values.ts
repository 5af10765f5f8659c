import { fails, same } from "#check";
import { convertOrderDtoToOrder, convertOrderToOrderDto } from "./out.js";

const order = { id: 7, email: "a@b.c", shipping: { street: "Elm", zip: 10 }, cents: 1250, title: "Order 7" };
const unpriced = { order_no: "7", customer: { email: "a@b.c" }, ship_street: "Elm", ship_zip: "10", coupon: null };
const dto = { ...unpriced, total: "12.50" };

same(convertOrderToOrderDto({ ...order, voucher: "", margin: 3 }), dto);
same(convertOrderToOrderDto({ ...order, voucher: "X" }), { ...dto, coupon: "X" });
same(convertOrderDtoToOrder(dto), order);
same(convertOrderDtoToOrder({ ...unpriced, coupon: "" }), { ...order, cents: 0 });
fails(
  () => convertOrderDtoToOrder({ ...dto, total: "1" }),
  ["total"],
  "convert OrderDto.total -> Order.cents failed: not a price",
);
fails(
  () => convertOrderDtoToOrder({ ...dto, ship_zip: "x" }),
  ["ship_zip"],
  /OrderDto\.ship_zip -> Order\.shipping\.zip /,
);
