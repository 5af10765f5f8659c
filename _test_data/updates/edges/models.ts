export interface Patch {
  name?: string;
  data?: unknown;
  note?: string | undefined;
  sizeWidth?: number;
  place?: PlacePatch;
  shape?: { kind: "dot"; x?: number } | { kind: "line"; length?: number };
}
export interface Item {
  readonly name: string;
  /** @map . func-from=slugOf */
  slug: string;
  data: unknown;
  note: string | undefined;
  size?: { width: number; height: number };
  place: Place | null;
  shape: { kind: string; x?: number; length?: number };
}
export interface PlacePatch {
  /** @map city */
  town?: string;
  zip?: string;
}
export interface Place {
  city: string;
  zip: number;
}
export interface Rename {
  name?: string;
}
export interface Tagged {
  /** @map ... */
  label: { name: string };
}
export interface Move {
  floor?: number | null;
}
export interface Home {
  floor: number;
}
