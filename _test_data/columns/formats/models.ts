export interface Row {
  prefs: string;
  day: string;
  stamp: string;
  days: string;
  sizes: string;
  history: string[];
  left: string;
  seen: string;
  extra: string | null;
}

export interface Prefs {
  since: Date;
  theme: "dark" | "light";
  ratio?: number;
  /** @map - */
  token?: string;
}

export interface Member {
  /** @map format=json */
  prefs: Prefs;
  /** @map format=date */
  day: Date;
  /** @map format=iso */
  stamp: string;
  /** @map separator="|" format=date */
  days: Set<Date>;
  /** @map separator="," */
  sizes: number[];
  /** @map format=json */
  history: { at: number }[];
  /** @map ,omitempty */
  left: Date | null;
  /** @map format=date epoch=seconds */
  seen: number;
  /** @map format=json */
  extra: string[] | null;
}
