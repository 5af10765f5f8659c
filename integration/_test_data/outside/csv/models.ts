export interface Stock {
  itemName: string;
  unitPrice: number;
  state: "open" | "shut";
  inStock: boolean;
}
