import { setImmediate } from "node:timers/promises";
import { Alarm } from "./alarm.js";
import {
  changesBetween,
  changesDuring,
  isChangedSince,
  takeSnapshot,
  type Snapshot,
  type Watched,
} from "./snapshot.js";

/** Runs once, and tells what its result depends on. No path has changed before the first run. */
export type Rebuild = (changedPaths: readonly string[]) => Promise<Watched>;

/** File times come from a coarser clock than `Date.now`, and can lag behind it. */
const CLOCK_SLACK_MS: number = 20;

/** Calls `rebuild` now and after each change, one call at a time, until `signal` aborts. Reading began at `start`. */
export async function watchLoop(rebuild: Rebuild, cwd: string, signal: AbortSignal, start: number): Promise<void> {
  const alarm: Alarm = new Alarm(cwd);
  signal.addEventListener("abort", (): void => alarm.close());
  let changed: readonly string[] = [];
  let latest: Snapshot | undefined;
  try {
    while (!signal.aborted) {
      const since: number = (latest === undefined ? start : Date.now()) - CLOCK_SLACK_MS;
      const watched: Watched = await rebuild(changed);
      const look = (isNew: (directory: string) => boolean): Snapshot => {
        const snapshot: Snapshot = takeSnapshot(watched, isNew);
        alarm.set([...watched.files, ...watched.outputs, ...snapshot.targets], snapshot.directories);
        return snapshot;
      };
      const settled: Snapshot = look((directory) => isChangedSince(since, directory));
      changed = changesDuring(watched, since, latest, settled);
      latest = settled;
      // A run blocks the event loop, and a Ctrl-C has to get through between two.
      await setImmediate();
      while (changed.length === 0 && !signal.aborted) {
        await alarm.next();
        latest = look((directory) => !settled.skipped.has(directory));
        changed = changesBetween(settled, latest);
      }
    }
  } finally {
    alarm.close();
  }
}
