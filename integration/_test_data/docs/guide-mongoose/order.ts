/// <reference types="node" />
import { type HydratedDocument, type InferSchemaType, model, Schema } from "mongoose";

const orderSchema = new Schema({
  placedAt: { type: Date, required: true },
  tags: [String],
});

export const Order = model("Order", orderSchema);
export type OrderDocument = HydratedDocument<InferSchemaType<typeof orderSchema>>;

export interface OrderDto {
  id: string;
  placedAt: string;
  tags: string[];
}
