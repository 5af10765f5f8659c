import type { Count } from "./count.js";

export type Latest = Count;

/** @count */
export interface Row {
  id: number;
}
