import "temporal-polyfill/global";
import type {} from "temporal-spec/global";

export interface Visit {
  at: Temporal.Instant;
  day: Temporal.PlainDate;
}

export interface VisitDto {
  at: string;
  day: string;
}
