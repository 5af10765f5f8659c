import type { Dayjs } from "dayjs";
import type { DateTime } from "luxon";
import type { Temporal } from "temporal-polyfill";

export interface Row {
  at: number;
  sent: DateTime;
  day: Date;
  word: "never";
}

export interface Model {
  at: Dayjs;
  sent: number;
  day: Temporal.PlainDate;
  word: Dayjs;
}
