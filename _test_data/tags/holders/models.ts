interface Named {
  /** @map c_implemented */
  implemented: string;
}

export class Holder implements Named {
  implemented: string = "";
  /** @map c_backed */
  #backed: string = "";
  constructor(
    public first: string, // @map c_first
    /* @map c_second */ readonly second: string,
    public third: string, // @map c_third
  ) {}
  get backed(): string {
    return this.#backed;
  }
  set backed(value: string) {
    this.#backed = value;
  }
}
export interface Row {
  c_implemented: string;
  c_backed: string;
  c_first: string;
  c_second: string;
  c_third: string;
}

export const sample = {
  x: "", // @map a
  /** @map b */
  y: "",
};
export type Joined = Partial<Omit<typeof sample, "y">> & { /** @map b */ z: string };
export interface Pair {
  a: string;
  b: string;
}
export interface Swapped {
  a: string; // @map b
  b: string; // @map a
}

export interface Left {
  /** @db key @json other @map - */
  left: LeftPart;
}
export interface LeftPart {
  one: number; // @db n
}
export interface Right {
  /** @db other @json key */
  right: RightPart;
}
export interface RightPart {
  two: string; // @json n
}
