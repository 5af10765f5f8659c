import { Outcome } from "./outcome.js";

export class Seat {
  readonly value: number;
  private constructor(value: number) {
    this.value = value;
  }
  static create(value: number): Outcome<Seat> {
    return value > 0 ? Outcome.ok(new Seat(value)) : Outcome.fail("no such seat");
  }
}

export class Holder {
  readonly props: { name: string };
  private constructor(props: { name: string }) {
    this.props = props;
  }
  static create(props: { name: string }): Outcome<Holder> {
    return Outcome.ok(new Holder(props));
  }
  get value(): string {
    return this.props.name;
  }
}

export class Start {
  /** @map epoch=seconds */
  readonly at: Date;
  constructor(at: Date) {
    this.at = at;
  }
}

export interface TicketProps {
  seat: Seat;
  holder: Holder;
  start: Start | null;
  spares: Seat[];
}

export class Ticket {
  readonly id: string;
  readonly props: TicketProps;
  private constructor(id: string, props: TicketProps) {
    this.id = id;
    this.props = props;
  }
  static create(props: TicketProps, id?: string): Outcome<Ticket> {
    return Outcome.ok(new Ticket(id ?? "new", props));
  }
  get seat(): Seat {
    return this.props.seat;
  }
  getPrice(): Outcome<number> {
    return this.seat.value < 9 ? Outcome.ok(5) : Outcome.fail("not for sale");
  }
}

export interface Row {
  id: string;
  seat: string;
  holder: string;
  start: number | null;
  spares: number[];
}

export class Place {
  readonly number: string;
  constructor(number: string) {
    this.number = number;
  }
}
export interface Summary {
  seat: Place;
  price: string;
}
