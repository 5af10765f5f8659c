export interface Pilot {
  callsign: string;
  /** @map - */
  pin?: string;
}

export interface Ticket {
  /** @map - */
  code?: string;
}

export interface Named {
  callsign: string;
}

export interface Ranked {
  callsign: string;
  rank?: number;
}

export interface Flight {
  crew: Pilot[];
}

export interface Boarding {
  first?: Pilot;
  pass: { pilots: Pilot[]; ticket: Ticket };
  ranks: Record<string, Named>;
  later: Promise<Named>[];
}
