/// <reference types="node" />
import { type HydratedDocument, type InferSchemaType, model, Schema, type Types } from "mongoose";

const orderSchema = new Schema({
  placedAt: { type: Date, required: true },
  customer: { type: Schema.Types.ObjectId, required: true },
  tags: [String],
  lines: [{ sku: { type: String, required: true }, shippedAt: Date }],
  deadlines: { type: Map, of: Date, required: true },
});

export const Order = model("Order", orderSchema);

export type OrderDocument = HydratedDocument<InferSchemaType<typeof orderSchema>>;
export type LeanOrder = InferSchemaType<typeof orderSchema> & { _id: Types.ObjectId };

export interface OrderDto {
  id: string;
  placedAt: string;
  customer: string;
  tags: string[];
  lines: { id: string; sku: string; shippedAt?: string }[];
  deadlines: Record<string, string>;
}
