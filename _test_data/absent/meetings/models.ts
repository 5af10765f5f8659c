export enum Level {
  Off,
  On,
}
export interface Raw {
  level: Level;
  mixed: string | number | null;
  anything: unknown;
  nothing: null;
  date: string;
  count?: number | null;
}
export interface Cooked {
  /** @map ,omitempty */
  level?: string;
  /** @map ,omitempty */
  mixed?: string;
  /** @map ,omitempty default="none" */
  anything: unknown;
  /** @map default=1 */
  nothing: number;
  /** @map ,omitempty */
  date: Date | null;
}
export class Built {
  constructor(
    readonly count: number = 5,
    /** @map ,omitempty */
    readonly date?: Date,
    /** @map - */
    readonly id: string = "new",
  ) {}
}
export interface Holes {
  list: (string | null)[];
  index: Record<string, string | undefined>;
  loose: (number | undefined)[];
}
export interface Filled {
  list: number[];
  index: Record<string, number | null>;
  loose: (number | null)[];
}
export interface Prefs {
  /** @map ,omitempty default="en" */
  language: string;
  /** @map default=false */
  dark?: boolean;
  /** @map - */
  token?: string;
}
