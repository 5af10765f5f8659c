export interface Pilot {
  id: number;
  pin?: string;
  plane?: Plane;
}

export interface Plane {
  id: number;
  code?: string;
  owner?: Pilot;
  hangar?: Hangar;
}

export interface Hangar {
  id: number;
  warden?: Pilot;
}

export interface PilotCard {
  id: string;
  pin?: string;
  plane?: PlaneCard;
}

export interface PlaneCard {
  id: string;
  code?: string;
  owner?: PilotCard;
  ownerId?: number;
}

export interface HangarLog {
  warden?: unknown;
}

export interface PlaneLog {
  hangar?: HangarLog;
}

export interface PilotLog {
  plane?: PlaneLog;
}
