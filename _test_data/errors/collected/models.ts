export const calls: string[] = [];

export interface Pet {
  born: string;
  legs: string;
}
export interface PetDto {
  born: Date;
  legs: number;
}

export interface Form {
  age: string;
  pets: Pet[];
  at: [string, string, ...string[]];
  scores: Map<string, string>;
  paid: { by: "card"; last: string; fee: string } | { by: "cash" };
  note?: string;
  level: string;
}
export class Signup {
  readonly age: number;
  readonly pets: PetDto[];
  at: [number, boolean, ...number[]] = [0, false];
  scores: Record<string, number> = {};
  paid: { by: "card"; last: number; fee: number } | { by: "cash" } = { by: "cash" };
  note?: Date;
  constructor(age: number, pets: PetDto[]) {
    this.age = age;
    this.pets = pets;
    calls.push("new");
  }
  set level(level: number) {
    if (level > 9) throw new RangeError("too high");
  }
}
export const finish = (_to: Signup): void => void calls.push("after");

export interface Settings {
  pageSize: number;
  db: { host: string; port: number };
  tags: Set<number>;
}
export interface SettingsPatch {
  pageSize?: string;
  db?: { host?: string; port?: string };
}

export interface Link {
  size: string;
  next?: Link;
  other?: Link;
}
export class LinkDto {
  size = 0;
  next?: LinkDto;
  other?: LinkDto;
}

export async function lookUp(name: string): Promise<{ id: number }> {
  calls.push(name);
  if (name === "") throw new Error("nobody");
  return { id: name.length };
}
export interface Invite {
  host: string;
  guests: string[];
}
export interface InviteDto {
  host: { id: number };
  guests: { id: number }[];
}

export interface Page {
  pageSize: number;
  offset: number;
}
