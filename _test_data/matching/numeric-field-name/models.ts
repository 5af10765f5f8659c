export interface Row {
  42: string;
}

export interface Sheet {
  42: number;
}

export class Cells {
  readonly 42!: number;
}
