export interface Card {
  pan: string;
  type: string;
}

export interface Purchase {
  id: string;
  status: "open" | "on-hold";
  placedAt: Date;
  ttl?: number;
  signature: string;
  stock: Map<number, number>;
  note: string | null;
  payment?:
    | { kind: "card"; pan: string; type: string }
    | { kind: "iban"; account: string }
    | { kind: "cash" }
    | { kind: "due"; at: Date };
}

export interface Wrapped {
  payment:
    | { type: "card"; card: Card }
    | { type: "iban"; value: string }
    | { type: "cash" }
    | { type: "due"; value: string }
    | null;
}

export interface Flat {
  card?: Card;
  iban: string | null;
  due?: Date;
}

export interface Nested {
  payment?: { card?: Card; iban?: string; due?: Date };
}

export interface PaymentPatch {
  iban?: string;
  due?: Date;
}
