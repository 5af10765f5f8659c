export interface PageWire<T> {
  items: T[];
  total: string;
}

export interface Page<T> {
  items: T[];
  total: number;
}
