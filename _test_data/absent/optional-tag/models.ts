export interface Note {
  /** @map ,optional */
  id: string;
  /** @map ,optional */
  owner: { name: string };
}

export class NoteEntity {
  /** @map ,optional */
  declare id: number;
  /** @map -,optional */
  declare version: number;
  ownerName: string | null = null;
}

export interface Edit {
  note?: string;
  count?: string;
}
export interface Wire {
  note?: string | null;
  count?: number;
}

export enum Level {
  NONE,
  LOW,
  HIGH,
}
export interface Reply {
  level: Level;
  others: Level[];
}
export interface Answer {
  level?: "low" | "high";
  others: (string | null)[];
}
