import type { ObjectId } from "bson";
import type { Decimal } from "decimal.js";

export interface Invoice {
  _id: ObjectId;
  total: Decimal;
}

export interface InvoiceDto {
  id: string;
  total: string;
}
