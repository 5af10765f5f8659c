export interface Source {
  lists: string[] | number[];
  objects: { id: string } | { id: number };
  either: string;
  variant: { kind: "card" } | { kind: "bank" } | { kind: "cash" };
  single: { kind: "card"; last4: string } | { kind: "bank" };
}
export interface Target {
  lists: string[];
  objects: { id: string };
  either: number | Date;
  variant: { kind: "CARD" } | { kind: "BANK" };
  single: { kind: string; last4: string };
}
