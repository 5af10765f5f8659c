export interface User {
  id: number;
  name: string;
  password: string;
  home_city: string;
}
export interface StatsRow {
  id: number;
  post_count: string;
}
export interface Card {
  id: number;
  name: string;
  postCount: number | null;
  home: { city: string };
  summary: string;
  /** @map default="" */
  password: string;
}
export interface Place {
  name: string;
  lat: number;
}
export interface Trip {
  start: string;
  end: string;
  lat?: string;
  field?: string;
}
