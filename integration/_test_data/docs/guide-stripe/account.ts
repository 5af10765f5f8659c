export interface Account {
  id: string;
  /** @map created epoch=seconds */
  openedAt: Date;
}
