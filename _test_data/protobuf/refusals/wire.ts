export interface Contact {
  channel: { case: "email"; value: string } | { case: "phone"; value: string } | { case: undefined; value?: undefined };
}

export declare class Long {
  low: number;
  high: number;
}

export interface Timestamp {
  seconds: Long;
  nanos: number;
}

export interface Visit {
  at: Timestamp;
}
