/// <reference types="node" />
import type { Decimal } from "decimal.js";

export type Cents = number & { readonly brand: "Cents" };

export interface Item {
  count: number;
  big: bigint;
  active: boolean;
  flag: boolean;
  created: Date;
  /** @map epoch=seconds */
  seen: Date;
  data: Uint8Array;
  /** @map encoding=hex */
  hashes: Buffer[];
  link: URL;
  id: `${string}-${string}-${string}-${string}-${string}`;
  width: `${number}px`;
  ratio: `${number}`;
  price: Decimal;
  tax: Decimal;
  fee: Cents;
}

export interface ItemRow {
  count: string;
  big: string;
  active: string;
  flag: number;
  created: string;
  seen: number;
  data: string;
  hashes: string[];
  link: string;
  id: string;
  width: string;
  ratio: number;
  price: string;
  tax: number;
  fee: string;
}
