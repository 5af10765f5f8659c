import type { Page } from "../domain/user.js";
export interface Address {
  zip: string;
}
export interface User {
  home: Address;
  moves: Page<Address>;
}
