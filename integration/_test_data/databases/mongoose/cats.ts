/// <reference types="node" />
import { type Document, type HydratedDocument, model, Schema, type Types } from "mongoose";

export class Home {
  city!: string;
  rooms!: string[];
}

export class Cat {
  name!: string;
  home!: Home;
  nicknames!: Types.Array<string>;
  scores!: Types.Map<number>;
  weights!: number[];
}

export type CatDocument = Cat & Document;
export type UntypedCat = Cat & Document<unknown>;

export const CatModel = model<Cat>(
  "Cat",
  new Schema({
    name: String,
    home: { city: String, rooms: [String] },
    nicknames: [String],
    scores: { type: Map, of: Number },
    weights: [Number],
  }),
);

export interface CatDto {
  id: string;
  home: Home;
  name: string;
  nicknames: string[];
  scores: Map<string, number>;
  weights: string[];
}

export interface HomeDto {
  city: string;
  rooms: string[];
}

export interface Card {
  id?: string;
  isNew?: boolean;
  changes?: unknown;
  errors?: unknown;
  home: HomeDto;
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface Event {
  cat: HydratedDocument<Cat>;
}
export interface JsonEvent {
  cat: Json;
}
export interface OpenEvent {
  cat: unknown;
}

export interface Address {
  rooms: string[];
}
export interface Resident {
  home: Address;
}
