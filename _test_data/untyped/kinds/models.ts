export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type Input =
  | { device: "mouse"; action: "down"; x: number }
  | { device: "mouse"; action: "up"; x: string }
  | { device: "key"; code: string };
export type Message = { kind: "text"; body: string } | { kind: "other" };

export interface Values {
  bytes?: Uint8Array;
  at?: Date;
  id?: string | number;
  width?: number | "auto";
  meta?: object;
  json?: Json;
  pair?: [number, Date];
  counts?: Map<number, bigint>;
  contact?: { email: string } | { phone: string };
}

export type Row = Record<string, string>;
export interface Column {
  width: number | "auto";
  visible: boolean;
}

export interface Login {
  name: string;
  at: Date;
  /** @map - */
  password: string;
}
export interface Audit {
  raw: Login[];
  json: Map<string, Login>;
}
export interface AuditRow {
  raw: unknown;
  json: Json;
}

export type Query = Record<string, string | string[] | undefined>;
export interface Search {
  page: number;
  ids?: number[];
}
export type Lookup = { id: number; name?: never } | { name: string; id?: never };
