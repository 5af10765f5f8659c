export class Weight {
  constructor(
    readonly grams: number,
    readonly isNet: boolean,
  ) {}
  format(): string {
    return `${this.grams} g`;
  }
  static parse(text: string, isNet: boolean): Weight {
    return new Weight(Number.parseInt(text), isNet);
  }
}
export interface Parcel {
  weight: Weight;
}
export interface ParcelRow {
  weight: string;
}
