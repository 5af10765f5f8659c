export interface Flat {
  USER_ID: string;
  "first-name": string;
  addressCity: string;
  address_geo_lat: string;
}
export interface Nested {
  userId: number;
  firstName: string;
  address: { city: string; geo: { lat: number } };
}

export interface Form {
  /** @map home.city,omitempty */
  town: string | null;
  /** @map home.zip,omitempty */
  code: string | null;
  workCity?: string;
  workFloor?: string;
}
export interface Profile {
  home: { city: string; zip?: number } | null;
  work?: { city: string; floor: number };
}

export class Place {
  constructor(
    readonly city: string,
    readonly zip: number,
  ) {}
}
export interface Columns {
  from_city: string;
  from_zip: number;
  to_city: string | null;
  to_zip: number | null;
}
export interface Shipment {
  /** @map ... prefix=from_ */
  origin: Place;
  /** @map ... prefix=to_ */
  destination: Place | null;
}

export interface Keys {
  userId: string;
  user_id: string;
  USER_NAME: string;
  user: { id: string; name: string; age: string };
}
export interface Ranked {
  userId: string;
  userName: string;
  userAge: string;
}
export interface Exact {
  userId: string;
  userName?: string;
  /** @map user.age */
  age: number;
}

export interface Marked {
  /** @map id */
  key: string;
  name: string;
  /** @map */
  note: string;
}
export interface Chosen {
  /** @map */
  id: string;
  /** @map */
  name?: string;
  note?: string;
}

export interface Owner {
  ownerId: string;
  ownerName: string;
}
export interface Greedy {
  ownerId: string;
  owner?: { id: string; name: string };
}

export interface Partly {
  address: { street: string } | null;
  /** @map address.city */
  city: string | null;
}
export interface Merged {
  address: { street?: string; city?: string } | null;
}
