export class Moment {
  constructor(readonly milliseconds: number) {}
  toNumber(): number {
    return this.milliseconds;
  }
}
export interface Event {
  /** @map epoch=seconds */
  at: Moment;
  title: string;
  place: { city: string };
}
export interface EventRow {
  at: number;
  title: string;
}
export class EventPatch {
  title?: string = "untitled";
}
