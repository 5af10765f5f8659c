export * from "./order.js";
export type { Order as Purchase } from "./order.js";
