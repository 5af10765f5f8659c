export interface Pilot {
  callsign: string;
  /** @map - */
  pin?: string;
}

export interface PilotCard {
  callsign: string;
}

export interface Radio<T> {
  listen(onCall: (caller: T) => void): void;
}

export class Locker {
  #owner: Pilot;

  constructor(owner: Pilot) {
    this.#owner = owner;
  }

  open(): string {
    return this.#owner.callsign;
  }
}

export interface Echo<T> {
  sound: T;
  again?: Echo<T[]>;
}

export interface Glider {
  span: number;
  code?: string;
}

export interface Motorised {
  span: number;
  code?: string;
}

export interface Craft {
  span: number;
  code?: string;
}

export interface Tower {
  hybrid: Glider & Motorised;
  spare: () => Glider;
  duty: () => Pilot;
  radio: Radio<Pilot>;
  beacon: { watch(observer: { next(pilot: Pilot): void }): void };
  locker: Locker;
  last: WeakRef<Pilot>;
  next: () => Pilot;
  echo: Echo<string>;
  badge: string & { readonly holder: Pilot };
}

export interface TowerLog {
  hybrid: Craft;
  spare: () => Craft;
  duty: () => PilotCard;
  radio: unknown;
  beacon: unknown;
  locker: unknown;
  last: unknown;
  next: () => Pilot;
  echo: unknown;
  badge: unknown;
}
