export interface Account {
  /** @map login */
  handle: string;
  town: string;
}

export interface Profile {
  user: string;
  home: string;
}
