import { ConversionError } from "datamapper/converts";
import type { OrderDto } from "./api/order.js";
import type { Order } from "./domain/order.js";
import { convertOrderDtoToOrder, convertOrderToOrderDto } from "./order.gen.js";

const order: Order = {
  id: 1042,
  placedAt: new Date("2025-03-14T09:30:00Z"),
  shippedAt: null,
  lines: [
    { sku: "TEA-250", quantity: 2, unitPrice: { cents: 1250, currency: "EUR" } },
    { sku: "POT-1L", quantity: 1, unitPrice: { cents: 3900, currency: "EUR" } },
  ],
  fraudScore: 0.02,
};

const response: OrderDto = convertOrderToOrderDto(order);
console.log("An order as the API sends it, without fraudScore:");
console.log(response);

console.log("\nThe same order, read back:");
console.dir(convertOrderDtoToOrder(response), { depth: null });

const request: OrderDto = {
  ...response,
  lines: [response.lines[0], { sku: "POT-1L", qty: 1, unit_price: "39 euros" }],
};

console.log("\nA request with a bad price:");
try {
  convertOrderDtoToOrder(request);
} catch (error: unknown) {
  if (!(error instanceof ConversionError)) throw error;
  console.log(`${error.name}: ${error.message}`);
  console.log("path:", error.path);
  console.log("cause:", String(error.cause));
}
