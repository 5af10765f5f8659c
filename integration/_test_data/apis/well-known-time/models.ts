import type { Duration, Timestamp } from "@bufbuild/protobuf/wkt";
import type { Dayjs } from "dayjs";
import type { Temporal } from "temporal-polyfill";

export interface JobMessage {
  timeout: Duration;
  delay: Duration;
  retries: (Duration | boolean[])[];
  pauses: (Duration | boolean[])[];
  created: Timestamp;
  started: Timestamp;
  ended: Timestamp;
}

export interface Job {
  /** @map epoch=seconds */
  timeout: number;
  delay: number;
  /** @map epoch=seconds */
  retries: (number | boolean[])[];
  pauses: (number | boolean[])[];
  created: number;
  started: Temporal.Instant;
  ended: Dayjs;
}
