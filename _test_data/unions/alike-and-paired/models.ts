export type Search = { shop: string; buyer?: string } | { shop?: string; buyer: string };
export interface SearchWire {
  shop?: string;
  buyer?: string;
}

export type Key = { code: string } | { name: string };
export interface KeyWire {
  code?: string;
  name: string | null;
}

export type Payment = { type: "visa"; kind: "card" } | { type: "sepa"; kind: "bank" };
export type PaymentDto = { type: "card" } | { type: "bank" };

export interface ResultRow {
  passed: boolean;
  grade: string | null;
}
export type Result = { passed: true; grade: string } | { passed: false; grade: null };

export enum Cause {
  UNSPECIFIED,
  Storm,
}
export enum Tier {
  TIER_UNSPECIFIED,
  TIER_GOLD,
}
export interface Claim {
  cause: Cause;
  tier: Tier;
}
export interface ClaimRow {
  cause: string;
  tier: string | null;
}
