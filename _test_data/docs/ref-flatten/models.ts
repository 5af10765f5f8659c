export interface OrderRow {
  ship_street: string;
  ship_city: string;
}

export interface Order {
  /** @map ... prefix=ship_ */
  address: { street: string; city: string };
}
