import type { Dayjs } from "dayjs";
import type { Moment } from "moment";

export interface Visit {
  from: Dayjs;
  until: Moment;
}

export interface VisitDto {
  from: string;
  until: string;
}
