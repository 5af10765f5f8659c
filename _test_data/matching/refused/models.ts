export interface Twins {
  user_id: string;
  USER_ID: string;
}
export interface One {
  userId: string;
}
export interface Street {
  addressStreet: string;
}
export interface Home {
  address: { street: string; city: string };
}
export interface Team {
  members: { name: string }[];
}
export interface Crew {
  members: Sailor[];
}
export interface Sailor {
  name: string;
  /** @map - */
  id: number;
}
export interface Strict {
  note?: string;
  at: Date;
}
export interface Maybe {
  at: Date | null;
}
export interface Sure {
  at: string;
}
export interface Dated {
  at: Date;
}
export interface Tagged {
  /** @map */
  addressStreet: string;
}
export interface Secretive {
  /** @map - */
  addressStreet: string;
}
export interface Keyed {
  /** @map - */
  id: string;
}
export interface Twofold {
  /** @map ... prefix=a_ */
  first: Keyed;
  /** @map ... prefix=b_ */
  second: Keyed;
}
export interface Snake {
  address_street: string;
}
