export interface Address {
  city: string;
  zip: number;
  geo?: { lat: number };
}
export interface Shop {
  name: string;
  address?: Address;
  /** @map ... prefix=billing_ */
  billing: Address | null;
}
export interface FlatPatch {
  /** @map ,omitempty */
  name?: string;
  addressCity?: string;
  addressZip?: string;
  billing_city?: string | null;
  billing_zip?: number | null;
  stray?: string;
}
export interface NestedPatch {
  address?: { city?: string } | null;
}
export interface FlatShop {
  addressCity: string | null;
}

export class Thermostat {
  label: string = "hall";
  #degrees: number = 20;
  get degrees(): number {
    return this.#degrees;
  }
  set degrees(value: number) {
    if (value > 40) throw new RangeError("too hot");
    this.#degrees = value;
  }
}
export interface Reading {
  label?: string;
  degrees?: string;
}

export interface Settings {
  /** @map default=20 */
  pageSize: number;
  /** @map - */
  admin: boolean;
  motto: string | null;
  proxy: { host: string; port: number; auth?: { user: string } | null } | null;
  kind: "settings";
  theme?: "light" | "dark";
}

export interface Line {
  sku: string;
  /** @map default=1 */
  count: number;
}
export type Payment = { kind: "card"; number: string } | { kind: "cash"; change: number };
export interface Cart {
  lines: Line[];
  totals: Record<string, number>;
  payment: Payment;
  at: Date;
  state?: "open" | "paid";
  range?: [number, number];
  owner?: Owner;
  extra?: { note: string } | string;
}
export interface CartPatch {
  lines?: { sku: string; count?: string }[];
  totals?: Record<string, string>;
  payment?: { kind: "card"; number: number } | { kind: "cash"; change: string };
  at?: string;
  state?: "OPEN" | "PAID";
  range?: [string, string];
  owner?: { name: string };
}
export interface Owner {
  /** @map - */
  id: number;
  name: string;
}
