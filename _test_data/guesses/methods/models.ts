export class Length {
  private constructor(readonly metres: number) {}
  static inches(count: number): Length {
    return new Length(count * 0.0254);
  }
  toFeet(): number {
    return this.metres / 0.3048;
  }
}

export class Slug {
  private constructor(readonly words: string[]) {}
  static parse(text: string): Slug {
    return new Slug(text.split("-"));
  }
  toString(): string {
    return this.words.join("-");
  }
}

export class Staff {
  private constructor(
    readonly name: string,
    protected readonly grade: number,
  ) {}
  static hireManager(name: string): Staff {
    return new Staff(name, 9);
  }
}

export interface Shelf {
  width: Length;
  slug: Slug;
}
export interface ShelfRow {
  width: number;
  slug: string;
}
export interface Applicant {
  name: string;
}
export interface Reading {
  unit: "mm" | "Mm";
}
export interface Survey {
  unit: "Mm" | "km";
}
export interface LoanPatch {
  readerId?: number;
}
export interface Loan {
  reader: { id: number; name: string };
}
