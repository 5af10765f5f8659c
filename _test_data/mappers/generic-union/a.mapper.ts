import type { Mapper } from "datamapper";

export interface Wire<T> {
  the_value: T;
}
export interface TaggedWire<T> extends Wire<T> {
  tags: string[];
}
export interface Held<T> {
  theValue: T;
  tags?: string[];
}

export const held = { name: "toHeld" } satisfies Mapper<<T>(wire: Wire<T> | TaggedWire<T>) => Held<T>>;
