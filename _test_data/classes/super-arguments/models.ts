export interface Row {
  code: string;
}

abstract class Entity {
  readonly label: string;
  note?: string | undefined;

  constructor(
    readonly id: string,
    { label }: { label: string },
    note?: string,
  ) {
    this.label = label;
    this.note = note;
  }
}

abstract class Vehicle extends Entity {
  wheels!: number;
  colour?: string;

  constructor(key: string, parts: { wheels: number; colour?: string }, note?: string) {
    super(key, { label: `Vehicle ${key}` }, note);
    Object.assign(this, parts);
  }
}

/** No value reaches `note` or `colour`, so those two are still reported. */
export class Bike extends Vehicle {
  constructor(code: string) {
    super(`bike-${code}`, { wheels: 2 });
  }
}
