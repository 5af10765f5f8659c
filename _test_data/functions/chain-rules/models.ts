export class Crate<T> {
  readonly #held: T[];
  constructor(held: T[]) {
    this.#held = held;
  }
  all(): T[] {
    return this.#held;
  }
}
export class Ref<T> {
  readonly #value: T;
  constructor(value: T) {
    this.#value = value;
  }
  read(): T {
    return this.#value;
  }
}
export const unpack = <T>(crate: Crate<T>): T[] => crate.all();
export const deref = <T>(ref: Ref<T>): T => ref.read();
export const total = (counts: number[]): { sum: number } => ({ sum: counts.reduce((a, b) => a + b, 0) });

export interface Part {
  n: string;
}
export interface PartDto {
  n: number;
}
export interface Shelf {
  parts: Crate<Part>;
  top: Ref<Part>;
  counts: Set<string>;
}
export interface ShelfDto {
  parts: PartDto[];
  top: PartDto;
  counts: { sum: number };
}
