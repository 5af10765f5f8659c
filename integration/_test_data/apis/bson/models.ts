import type { Binary, Decimal128, Long, UUID } from "bson";
import type { Decimal } from "decimal.js";
import type PlainLong from "long";

export interface Stored {
  id: UUID;
  count: Long;
  sizes: PlainLong[];
  price: Decimal128;
  rate: Decimal128;
  data: Binary;
}

export interface Wire {
  id: string;
  count: string;
  sizes: number[];
  price: string;
  rate: number;
  /** @map encoding=hex */
  data: string;
}

export interface Domain {
  id: `${string}-${string}-${string}-${string}-${string}`;
  count: PlainLong;
  sizes: bigint[];
  price: Decimal;
  rate: bigint;
  data: Uint8Array;
}

export interface Copy extends Stored {}

export interface Mixed {
  value: Binary | UUID | Long | Decimal128 | number;
}

export interface Printed {
  value: string;
}
