import type { Mapper } from "datamapper";

export class Diver {
  id: number;
  photo: string | null;
  bio: string | null;
  since: Date;
  club: { name: string; fee: number };
  depths: number[];
}

export class DiverView {
  id: string;
  photo?: string;
  bio: string;
  since?: string;
  clubName: string;
  depths: string[];
  initial: string;
}

export interface Card {
  photo?: string;
  bio?: string;
}

export interface Badge {
  photo: string;
}

export const kept = { name: "toView", onNull: "keep", fields: { initial: (diver) => diver.bio?.[0] } } satisfies Mapper<
  Diver,
  DiverView
>;

export const dropped = { name: "toCard" } satisfies Mapper<Diver, Card>;

export const thrown = { name: "toBadge" } satisfies Mapper<Diver, Badge>;

export const trusted = { name: "readView", trust: true, keys: "snake_case" } satisfies Mapper<any, DiverView>;

export interface Profile {
  about?: { bio: string };
}

export const nested = { name: "toProfile", fields: { "about.bio": "bio" } } satisfies Mapper<Diver, Profile>;

export const askedFor = { name: "toSparseCard", fields: { photo: ",omitempty" } } satisfies Mapper<
  Diver,
  Pick<Card, "photo">
>;

export const query = { name: "readCard" } satisfies Mapper<Record<string, string | null>, Card>;
