import { Order } from "./schema.js";

// A query does nothing until it is awaited.
const findLean = () => Order.findOne().orFail().lean();

export type Found = InstanceType<typeof Order>;
export type FoundLean = Awaited<ReturnType<typeof findLean>>;
