export interface Page<T = string> {
  items: T[];
}
export interface Item {
  id: number;
  secret: string;
}
export namespace Api {
  export interface Item {
    id: string;
  }
}
export interface components {
  schemas: { Item: { id: bigint } };
}
export const table = { $inferSelect: { id: "" } };
export const Schema = { id: 0 };
export type Schema = typeof Schema;
export default interface Fallback {
  id: string;
}
interface Base {
  /** @map id */ key: number;
  extra: boolean;
}
export type Picked = Pick<Base, "key"> & { name?: never };
export type MaybeItem = Item | null;
