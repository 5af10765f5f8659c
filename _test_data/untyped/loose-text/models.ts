export enum Level {
  Low = 1,
  High = 2,
}

export interface Line {
  unitCount: number;
  level: Level;
  state: "open" | "shut" | " odd";
  limit?: "auto" | number;
  paid?: boolean;
  at?: Date;
  /** @map encoding=hex */
  hex?: Uint8Array;
  blob?: Uint8Array;
}

export type Row = Record<string, string>;

export interface Order {
  count: number;
  name?: string;
  gift?: boolean;
  due?: Date;
  id?: bigint;
  level?: Level;
  size?: 1 | 2;
  when?: string | Date;
  either?: number | boolean;
  byYear?: Map<number, number>;
}
