export class Length {
  private constructor(readonly centimetres: number) {}
  static metres(count: number): Length {
    return new Length(count * 100);
  }
  inMetres(): number {
    return this.centimetres / 100;
  }
}

export class Staff {
  private constructor(
    readonly name: string,
    readonly grade: number,
  ) {}
  static hireManager(name: string): Staff {
    return new Staff(name, 9);
  }
  static hireClerk(name: string): Staff {
    return new Staff(name, 1);
  }
}

export interface Shelf {
  /** @map func-to=inMetres func-from=Length.metres */
  widths: Length[];
  /** @map func-to=toUpperCase */
  code: string;
}
export interface ShelfRow {
  widths: number[];
  code: string;
}
export interface Applicant {
  name: string;
}
export interface Hiring {
  head: Applicant;
  deputyName: string;
}
export interface Team {
  /** @map func-from=Staff.hireManager */
  head: Staff;
  /** @map func-from=Staff.hireClerk */
  deputy: Staff;
}
export interface Badge {
  label: string;
  issued: number;
}
export interface LoanPatch {
  /** @map reader.id */
  readerId?: number;
}
export interface Loan {
  reader: { id: number; name: string };
}
