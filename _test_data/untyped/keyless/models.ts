export type Bag = {};
export interface Nothing {}
export interface Size {
  width: number;
  unit?: string;
}
export interface Stored {
  labels: {};
  size: Record<never, string>;
  sizes: {}[];
  byName: Record<string, Bag>;
  maybe?: {} | null;
  frozen: Readonly<Bag>;
  whole: {};
  either: {};
  json: {};
  model: Nothing;
}
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export interface Shown {
  labels: Record<string, string>;
  size: Size;
  sizes: Size[];
  byName: Map<string, Size>;
  maybe?: Size | null;
  frozen: Record<string, number>;
  whole: Bag;
  either: Record<never, number> | string;
  json: Json;
  model: Record<string, string>;
}
export interface Patch {
  size?: {};
  whole?: {};
}
export interface Kept {
  size: Size;
  whole: {};
}
export interface Secret {
  token: string;
}
export interface Trimmed {
  rest: Omit<Secret, "token">;
}
export interface Loose {
  rest: Record<string, string>;
}
export const texts = <T extends object>(value: T): Record<keyof T, string> =>
  Object.fromEntries(Object.entries(value).map(([key, one]) => [key, String(one)])) as Record<keyof T, string>;
export interface Raw {
  /** @map func-to=texts */
  rest: object;
}
