export class Weight {
  static readonly NONE: Weight = new Weight(0, "kg");
  readonly label: string;
  constructor(
    readonly amount: number,
    readonly unit: string,
  ) {
    this.label = `${amount} ${unit}`;
    Object.freeze(this);
  }
}
export class Counter {
  scans: number = 0;
}
let serials: number = 0;
export class Crate {
  readonly serial: number = ++serials;
  note?: string = "new";
  constructor(
    readonly weight: Weight,
    readonly size: { width: number; inner: { depth: number } },
    readonly counter: Counter,
    public colour: string,
  ) {}
}
export class Span {
  #start: number;
  #end: number;
  private constructor(start: number, end: number) {
    if (end < start) throw new RangeError("it ends before it starts");
    this.#start = start;
    this.#end = end;
  }
  static between(start: number, end: number): Span {
    return new Span(start, end);
  }
  get start(): number {
    return this.#start;
  }
  get end(): number {
    return this.#end;
  }
}
export class Seal {
  private holder: string = "";
  constructor(private readonly props: { code: string; marks: string[]; hint?: string }) {}
  getCode(): string {
    return this.props.code;
  }
  get marks(): readonly string[] {
    return this.props.marks;
  }
  get hint(): string | undefined {
    return this.props.hint;
  }
  getHolder(): string {
    return this.holder;
  }
  setHolder(holder: string): void {
    this.holder = holder;
  }
}
export class Stop {
  constructor(
    readonly id: number,
    readonly town: string,
    public done: boolean,
  ) {}
}
/** It cannot be made again, and need not be, as only its key is readonly. */
export class Driver {
  #trips: number = 0;
  constructor(
    readonly id: number,
    public name: string,
  ) {}
  drive(): number {
    return ++this.#trips;
  }
}
export interface Shipment {
  name: string;
  net: Weight;
  gross: Weight;
  tare?: Weight;
  load: { crate: Crate };
  /** @map func-from=Span.between */
  window: Span;
  seal: Seal;
  /** @map merge-by=id */
  stops: Stop[];
  /** @map merge-by=id */
  drivers: Driver[];
}
export interface WeightEdit {
  amount?: string;
  unit?: string;
}
export interface ShipmentEdit {
  name?: string;
  net?: WeightEdit;
  gross?: WeightEdit;
  tare?: WeightEdit;
  load?: {
    crate?: {
      weight?: WeightEdit;
      size?: { inner?: { depth?: number } };
      counter?: { scans?: number };
      colour?: string;
    };
  };
  window?: { start?: number; end?: number };
  seal?: { code?: string; holder?: string };
  stops?: { id: number; town?: string; done?: boolean }[];
  drivers?: { id: number; name?: string }[];
}

export class Permit {
  private constructor(
    readonly zone: string,
    readonly days: number,
  ) {}
  static async issue(zone: string, days: number): Promise<Permit> {
    if (days < 1) throw new RangeError("too short");
    return new Permit(zone, days);
  }
}
export class Leg {
  constructor(
    readonly miles: number,
    readonly next: Leg | null,
  ) {}
}
export interface Trip {
  window: Span;
  permit: Permit;
  leg: Leg;
}
export interface TripRow {
  window_end?: number;
  permit_days?: number;
}
