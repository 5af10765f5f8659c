import { Big } from "big.js";
import BigNumber from "bignumber.js";
import type { ObjectId } from "bson";
import Decimal from "decimal.js";

export interface Ledger {
  _id: ObjectId;
  net: Big;
  tax: BigNumber;
  rate: Decimal;
  parts: (Big | null)[];
}

export interface LedgerDto {
  id: string;
  net: string;
  tax: bigint;
  rate: number;
  parts: (string | null)[];
}

export interface Rotated {
  id: ObjectId;
  net: BigNumber;
  tax: Decimal;
  rate: Big;
  parts: (Decimal | null)[];
}
