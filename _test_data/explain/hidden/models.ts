export interface Pilot {
  callsign: string;
  /** @map - */
  pin?: string;
}

export interface Flight {
  crew: Pilot[];
}

export interface Boarding {
  size: number;
}
