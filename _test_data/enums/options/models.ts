export enum Wire {
  Admin,
  Guest,
  Bot,
  Crawler,
}
export enum Kind {
  Other = 7,
  System,
  Admin,
}
export enum Level {
  Low = 1,
  High = 2,
}
export enum Color {
  Red = "r",
  Green = "g",
}
export enum Status {
  STATUS_UNSPECIFIED = 0,
  STATUS_OPEN = 1,
  UNRECOGNIZED = -1,
}

export interface Caller {
  kind: Wire;
}
export interface Account {
  kind: Kind;
}

export interface Alarm {
  level: Level;
}
export interface AlarmRow {
  level: 1 | 2;
}

export interface Ticket {
  level: Level;
  rank: Level;
  color: Color;
  status: Status;
  byUser: Map<string, Level | null>;
  byLevel: Record<Level, number>;
}
export interface TicketDto {
  level: string;
  rank: number;
  color: string;
  status: "open" | null;
  byUser: Record<string, "low" | "high" | null>;
  byLevel: Record<"low" | "high", string>;
}
