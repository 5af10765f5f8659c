export interface Settings {
  /** @map default=20 */
  pageSize: number;
  mode: "dev" | "live";
  db: { host: string; port: number };
  /** @map ,omitempty */
  expires?: Date;
}
