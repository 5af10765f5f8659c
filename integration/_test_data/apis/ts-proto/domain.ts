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

export interface Flat {
  card?: Card;
  iban: string | null;
  due?: Date;
}

export interface Lease {
  ttl: number;
  placedAt: string;
}
