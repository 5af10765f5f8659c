import type { Decimal } from "decimal.js";

export interface Package {
  grams: number;
  insuredValue: Decimal;
}

/** The `kind` picks the oneof's case; the other fields fill its value. */
export type Destination = { kind: "home"; street: string; city: string } | { kind: "locker"; code: string };

export interface Shipment {
  id: bigint;
  speed: "standard" | "next-day";
  sentAt: Date;
  /** In milliseconds. */
  holdFor?: number;
  parcels: Package[];
  labels: Map<string, string>;
  destination: Destination;
}
