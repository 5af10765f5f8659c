export interface Visit {
  at: Temporal.Instant;
  day: Temporal.PlainDate;
}

export interface VisitDto {
  at: string;
  day: string;
}
