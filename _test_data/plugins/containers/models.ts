export interface Bag<T> {
  items: T[];
}
export interface Cart {
  plain: Bag<string>;
  placed: Bag<string>;
}
export interface CartDto {
  plain: Bag<number>;
  placed: Bag<number>;
}
