import type { Mapper } from "datamapper";

export interface EntryWire<V> {
  value: V;
  size: string;
}
export interface Entry<V> {
  value: V;
  size: number;
}
export interface Wire<K, V> {
  key: K;
  entries: EntryWire<V>[];
}
export interface Held<K, V> {
  key: K;
  entries: Entry<V>[];
}

export const held = { name: "toHeld", recursive: true } satisfies Mapper<<K, V>(wire: Wire<K, V>) => Held<K, V>>;
