import type { Mapper } from "datamapper";

export enum Level {
  Open = "OPEN",
  Pro = "PRO",
}

export interface Club {
  name: string;
  fee: number;
}

export interface ClubView {
  name: string;
}

export class Money {
  constructor(
    readonly amount: number,
    readonly unit?: string,
  ) {}
}

export class Locker {
  size = 3;
  code!: string;
}

export interface Diver {
  nick: string;
  photo: string | null;
  level: "open" | "pro";
  since: Date;
  club: Club;
  depths: number[];
  marks: Map<string, Club>;
  best: [number, Club];
  gear: { kind: "tank"; litres: number } | { kind: "mask" };
  balance: { amount: string; unit?: string };
  locker: { size: number; code: number };
  home: { city: string };
  buddies: Club[];
  tags: string[];
  motto: string;
  sizes: string;
}

export interface DiverView {
  nick: string;
  photo?: string;
  level: Level;
  since: string;
  club: ClubView;
  depths: string[];
  marks: Record<string, ClubView>;
  best: [string, ClubView];
  gear: { kind: "tank"; litres: string } | { kind: "mask" };
  balance: Money;
  locker: Locker;
  city: string;
  buddyNames: string[];
  tags: string[];
  motto?: string;
  sizes: number[];
  joined: string;
}

export const divers = {
  name: "toView",
  onNull: "keep",
  withSlice: true,
  fields: {
    city: "home.city",
    buddyNames: "buddies.name",
    tags: "tags default=[]",
    motto: ",omitempty",
    sizes: 'sizes separator=","',
    joined: (diver) => diver.since,
  },
} satisfies Mapper<Diver, DiverView>;

export interface Dive {
  depth: number;
  next: Dive;
}

export interface DiveView {
  depth: string;
  next: DiveView;
}

export const dives = {
  name: "toDiveView",
  onNull: "keep",
  cycles: "preserve",
  inverse: { name: "toDive" },
} satisfies Mapper<Dive, DiveView>;

export interface Price {
  fee: string;
}

export const prices = {
  name: "toPrice",
  onNull: "keep",
  withSlice: true,
  errors: "result",
  fields: { fee: async (club) => club.fee },
} satisfies Mapper<Club, Price>;

export const reader = { name: "readClub", onNull: "keep" } satisfies Mapper<unknown, Club>;

export const listReader = { name: "readFees", onNull: "keep" } satisfies Mapper<unknown[], number[]>;

export interface Row {
  homeCity?: string | null;
  clubName?: string | null;
}

export interface Member {
  home?: { city: string };
  club: ClubView | null;
}

export const rows = { name: "toMember", onNull: "keep" } satisfies Mapper<Row, Member>;
