export interface Card {
  kind: "card";
  backup: Card | null;
}
export interface CardDto {
  kind: "CARD";
  backup: CardDto | null;
}
export interface Payment {
  by: Card | { kind: "bank" };
}
export interface PaymentDto {
  by: CardDto | { kind: "BANK" };
}
