export interface Sent<T> {
  id: string;
  value?: T;
  needed?: T;
  items: (T | undefined)[];
  inner?: { value?: T };
  /** @map ,optional */
  guarded: T;
}
export interface Got<T> {
  id: number;
  value?: T;
  needed: T;
  items: (T | undefined)[];
  inner?: { value?: T; note?: never };
  guarded?: T;
}
export interface Box<T> {
  value?: T;
}
