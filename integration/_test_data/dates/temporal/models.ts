import type { Temporal as Reference } from "@js-temporal/polyfill";
import type { Temporal as Small } from "temporal-polyfill";

export interface Shift {
  at: Reference.Instant;
  day: Reference.PlainDate;
  opens: Reference.PlainTime;
  local: Reference.PlainDateTime;
  zoned: Reference.ZonedDateTime;
  breaks: Reference.Duration[];
}

export interface SmallShift {
  at: Small.Instant;
  day: Small.PlainDate;
  opens: Small.PlainTime;
  local: Small.PlainDateTime;
  zoned: Small.ZonedDateTime;
  breaks: Small.Duration[];
}

export interface ShiftDto {
  at: string;
  day: string;
  opens: string;
  local: string;
  zoned: string;
  breaks: string[];
}

export interface Log {
  at: Small.Instant;
  when: Small.Instant | Small.PlainDate;
}

export interface LogRow {
  at: Date;
  when: string;
}
