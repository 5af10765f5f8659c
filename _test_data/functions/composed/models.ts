export class Crate<T> {
  constructor(private readonly held: T[]) {}
  all(): T[] {
    return this.held;
  }
}
export class Parts extends Crate<Part> {}
export class Maybe<T> {
  private constructor(private readonly held: T[]) {}
  static some<T>(...held: T[]): Maybe<T> {
    return new Maybe(held);
  }
  map<U>(convert: (value: T) => U): Maybe<U> {
    return new Maybe(this.held.map((value) => convert(value)));
  }
}

export interface Part {
  count: string;
}
export interface PartDto {
  count: number;
}

export interface Order {
  /** @map func-to=double */
  weight: string | null;
  /** @map func-to=parse */
  extra: string;
  /** @map func-to=unpack */
  parts: Parts;
  /** @map func-to=double */
  sizes: string[];
  spare: Maybe<Part | null>;
}

export interface OrderDto {
  weight: bigint | null;
  extra: { at: Date };
  parts: PartDto[];
  sizes: string[];
  spare: Maybe<PartDto | null>;
}
