export interface Item {
  sku: string;
  tags: string[];
}
export interface ItemDto {
  sku: string;
  tags: Set<string>;
}
export type Pay = { kind: "card"; fee: string; pan: string } | { kind: "cash" };
export type PayDto = { kind: "CARD"; fee: number } | { kind: "CASH" };
export interface Cart {
  items: Item[];
  pay: Pay;
  notes: { text: string; by: number }[];
  size: [string, string];
}
export interface CartDto {
  items: ItemDto[];
  pay: PayDto;
  notes: { text: string }[];
  size: [number, number];
  /** @map - */ owner: string;
}
export interface CartPatch {
  size?: [string, string];
}
