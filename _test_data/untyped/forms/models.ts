export interface Search {
  text: string;
  ids: number[];
  page?: number;
  exact: boolean;
}

export interface Profile {
  /** @map default=20 */
  size: number;
  /** @map separator="," */
  tags: string[];
  /** @map format=json */
  points: number[];
  sort?: "name" | "date";
  roles?: Set<string>;
  home: { city: string; floor?: number; shared: boolean };
  mail: { news: boolean; topics: string[] };
  range?: { min: number; max: number };
  photo?: File;
}

export type Payment = { kind: "card"; digits: number[] } | { kind: "cash"; counted: boolean };
export type Wrapping = { gift: true; note: string } | { gift: false };
export interface Terms {
  accepted: true;
}
export interface Post {
  id: number;
  body: FormData;
}
export interface PostedSearch {
  id: number;
  body: Search;
}
export type Query = Record<string, string | string[] | undefined>;
export type Lists = Record<string, number[]>;
