export type Payment = { kind: "card"; last4: string } | { kind: "bank"; iban: string };

export interface PaymentRow {
  kind: "CARD" | "BANK";
  last4: string | null;
  iban: string | null;
}
