import type { Dayjs } from "dayjs";
import type { DateTime } from "luxon";
import type { Moment } from "moment";

export interface Booking {
  created: Dayjs;
  starts: DateTime<true>;
  reminders: Moment[];
}

export interface BookingRow {
  created: string;
  starts: Date;
  /** @map epoch=seconds */
  reminders: number[];
}
