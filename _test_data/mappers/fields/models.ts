export interface Address {
  street: string;
  zip: number;
}
export interface Order {
  /** @map ref */
  code: string;
  town: string;
  at: Date;
  shipping: Address | null;
  billing: Address;
  payload: string;
}
export interface AddressDto {
  street: string;
  zip: string;
  city?: string;
}
export interface OrderDto {
  kind: "order";
  number: string;
  at: number;
  shipping: AddressDto | null;
  billing: AddressDto;
  totals: { net: bigint; label: string };
  payload: { count: number };
  "x-trace": { id: string }[];
}

export interface Contact {
  name: string;
  location: { town: string };
}
export interface ContactDto {
  name: string;
  address: { city: string };
}

export interface NamePatch {
  first?: string;
  last?: string;
  age?: string;
}
export interface Member {
  fullName: string;
  age: number;
}

export class Login {
  readonly user: string;
  readonly #pin: number;
  constructor(init: { user: string; pin: number }) {
    this.user = init.user;
    this.#pin = init.pin;
  }
  accepts(pin: number): boolean {
    return pin === this.#pin;
  }
}

export type Pet = { kind: "cat"; name: string; lives: number } | { kind: "dog"; name: string };
export interface PetCard {
  name: string;
  title: string;
}
