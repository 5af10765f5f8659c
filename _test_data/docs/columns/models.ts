export interface ProfileRow {
  settings: string;
  birthday: string;
  languages: string;
}

export interface Profile {
  /** @map format=json */
  settings: { theme: "dark" | "light" };
  /** @map format=date */
  birthday: Date;
  /** @map separator="," */
  languages: string[];
}
