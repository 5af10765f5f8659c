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

export interface PilotCard {
  callsign: string;
  phone: string;
  pin?: string;
  rating?: number;
  checked?: boolean;
}

export interface School {
  owner: Readonly<Pilot>;
  chief: Required<Pilot>;
  guest: Pilot & { club: string };
  cadets: Cadet[];
  examiner: Examiner;
  applicant: Partial<Pilot> & Pick<Pilot, "callsign" | "phone">;
}

export interface SchoolCard {
  owner: Readonly<PilotCard>;
  chief: PilotCard;
  guest: PilotCard;
  cadets: PilotCard[];
  examiner: PilotCard;
  applicant: PilotCard;
}
