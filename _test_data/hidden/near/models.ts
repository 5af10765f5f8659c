export interface Pilot {
  callsign: string;
  phone: string;
  pin?: string;
}

export interface Instructor extends Pilot {
  rating: number;
}

export interface Examiner extends Instructor {
  region: string;
}

export interface Cadet extends Pilot {
  rating: number;
}

export interface PilotCard extends Pilot {
  rating?: number;
  checked?: boolean;
}

export class Veteran implements Pilot {
  callsign = "Kite";
  phone = "555012";
  pin = "secret";
}

export interface School {
  veteran: Veteran;
  copied: Readonly<PilotCard>;
  owner: Readonly<Pilot>;
  chief: Required<Pilot>;
  guest: Pilot & { club: string };
  cadets: Cadet[];
  examiner: Examiner;
  applicant: Partial<Pilot> & Pick<Pilot, "callsign" | "phone">;
}

export interface SchoolCard {
  veteran: PilotCard;
  copied: PilotCard;
  owner: Readonly<PilotCard>;
  chief: PilotCard;
  guest: PilotCard;
  cadets: PilotCard[];
  examiner: PilotCard;
  applicant: PilotCard;
}
