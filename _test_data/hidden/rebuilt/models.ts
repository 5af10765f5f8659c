export interface Pilot {
  callsign: string;
  /** @map - */
  pin?: string;
}

export interface PilotCard {
  callsign: string;
}

export interface Seats {
  aircraft: string;
  [seat: string]: Pilot | string;
}

export class Squadron extends Set<Pilot> {}

export class Roster extends Map<string, Pilot> {}

export interface Flight {
  captain: Promise<Pilot>;
  relief: PromiseLike<Pilot>;
  standby: Promise<Pilot>;
  hours: Promise<string>;
  crew: Iterable<Pilot>;
  trainees: Iterable<Pilot>;
  squadron: Squadron;
  roster: Roster;
  seats: Seats;
  rows: ArrayLike<Pilot>;
  queue: Pilot[] & { open: boolean };
  booked: Seats;
}

export interface FlightLog {
  captain: Promise<PilotCard>;
  relief: unknown;
  standby: Promise<Pilot>;
  hours: Promise<number>;
  crew: unknown;
  trainees: Iterable<Pilot>;
  squadron: unknown;
  roster: unknown;
  seats: unknown;
  rows: unknown;
  queue: unknown;
  booked: Seats;
}
