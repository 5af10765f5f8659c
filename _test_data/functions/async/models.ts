export interface Ref {
  id: number;
}
export type Event = { kind: "open"; by: Ref[] } | { kind: "close"; at: number };
export type EventDto = { kind: "open"; by: string[] } | { kind: "close"; at: string };
export interface Holder {
  map: Map<string, Ref>;
  keys: Map<Ref, number>;
  set: Set<Ref>;
  record: Record<string, Ref[]>;
  toRecord: Map<string, Ref | null>;
  toMap: Record<string, Ref>;
  toList: Set<Ref>;
  tuple: [number, Ref, ...Ref[]];
  either: Ref | boolean;
  maybe?: Ref | null;
  inline: { deep: Ref };
}
export interface HolderDto {
  map: Map<string, string>;
  keys: Record<string, number>;
  set: Set<string>;
  record: Record<string, string[]>;
  toRecord: Record<string, string | null>;
  toMap: Map<string, string>;
  toList: string[];
  tuple: [string, string, ...string[]];
  either: string | boolean;
  maybe?: string;
  inline: { deep: string };
}
export interface Plain {
  count: number;
}
export interface PlainDto {
  count: string;
}
export interface Tree {
  owner: Ref;
  children: Tree[];
}
export interface TreeDto {
  owner: string;
  children: TreeDto[];
}
export interface Fallible {
  tagged: string;
  never: string;
  later: string;
  lookup: Ref;
  found: Ref;
  soon: boolean;
}
export interface FallibleDto {
  tagged: boolean;
  never: number;
  later: bigint;
  lookup: number;
  found: number | null;
  soon: number;
}
export interface Ring {
  owner: Ref;
  tree: Tree;
  next?: Ring;
}
export interface RingDto {
  owner: string;
  tree: TreeDto;
  next?: RingDto;
}
