import type { Collection, Hidden, Loaded, Ref } from "@mikro-orm/core";

export class User {
  id!: number;
  name!: string;
  token!: Hidden<string>;
  /** @map - */
  password!: string;
}

export class Team {
  id!: number;
  lead!: Ref<User>;
  members!: Collection<User>;
}

export type Selected = Loaded<Team, "lead", "lead.name">;

export interface Exposed {
  leadToken: string;
  members: { token: string }[];
}

export interface Hid {
  leadPassword: string;
  /** @map members.password */
  passwords: string[];
}

export interface Named {
  leadName: string;
}

export interface Unselected {
  leadToken: string;
}
