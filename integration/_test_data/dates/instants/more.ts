import type dayjs from "dayjs";
import type { DateTime, DateTimeMaybeValid } from "luxon";
import type moment from "moment";

export interface Rotated {
  created: DateTimeMaybeValid;
  starts: moment.Moment;
  reminders: Set<dayjs.Dayjs>;
}

export interface Mixed {
  any: dayjs.Dayjs | moment.Moment | DateTime | Date | string;
  byName: Map<string, moment.Moment | null>;
  either: string;
  plain: DateTime;
}

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface MixedDto {
  any: string;
  byName: Json;
  either: Date | moment.Moment;
  plain: { year: number };
}

export interface Diary {
  first: moment.Moment;
  nested: { all: (moment.Moment | string)[] };
}

export interface DiaryCopy extends Diary {}

export interface BookingPatch {
  created?: string;
  starts?: dayjs.Dayjs;
}
