export interface Settings {
  /** @map default=20 */
  pageSize: number;
  db: { host: string; port: number };
}
