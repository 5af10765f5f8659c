export const same = <T>(value: T): T => value;

export interface A {
  text: string;
  both: string;
  empty: string;
  unit: number;
}
export interface B {
  /** @map format=json */
  text: string;
  /** @map format=json separator="," */
  both: string[];
  /** @map separator="" */
  empty: string[];
  /** @map format=date */
  unit: string;
}

export interface Line {
  id: number;
  count: number;
}
export interface Patch {
  scalars: number[];
  unknownKey: Line[];
  keyless: { count: number }[];
  holes: (Line | null)[];
}
export interface Order {
  /** @map merge-by=id */
  scalars: number[];
  /** @map merge-by=idd */
  unknownKey: Line[];
  /** @map merge-by=id */
  keyless: Line[];
  /** @map merge-by=id */
  holes: Line[];
}
