import type { Timestamp as WebTimestamp } from "@firebase/firestore";
import type { Timestamp } from "@google-cloud/firestore";

export interface Stored {
  at: Timestamp;
  seen: Timestamp[];
  due: Timestamp | Date | null;
}

export interface Shown {
  at: WebTimestamp;
  seen: WebTimestamp[];
  due: WebTimestamp | null;
}

export interface Wire {
  at: string;
  /** @map epoch=seconds */
  seen: number[];
  due: Date | null;
}

export interface Parts {
  at: { seconds: number; nanoseconds: number };
}

export interface Flat {
  atSeconds: number;
}

export interface Single {
  /** @map func-from=Timestamp.new */
  at: Timestamp;
}

export interface Millis {
  at: number;
}
