export interface Address {
  zip: number;
}
export interface Page<T> {
  items: T[];
}
export interface User {
  home: Address;
  moves: Page<Address>;
}
