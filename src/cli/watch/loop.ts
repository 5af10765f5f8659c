import { setImmediate } from "node:timers/promises";
import type { InputChange } from "../../cache/changes.js";
import type { RunInputs } from "../../model/inputs.js";
import { Alarm } from "./alarm.js";
import { lookForChanges } from "./look.js";

/** Runs once, and tells what its result depends on. Nothing has changed before the first run. */
export type Rebuild = (changes: readonly InputChange[]) => Promise<RunInputs>;

/** Calls `rebuild` now and after each change, one call at a time, until `signal` aborts. */
export async function watchLoop(rebuild: Rebuild, cwd: string, signal: AbortSignal): Promise<void> {
  const alarm: Alarm = new Alarm(cwd);
  signal.addEventListener("abort", (): void => alarm.close());
  let changes: readonly InputChange[] = [];
  try {
    while (!signal.aborted) {
      const inputs: RunInputs = await rebuild(changes);
      // The record holds what the run has read, so this finds a change that was made during the run.
      changes = lookForChanges(inputs, alarm, cwd);
      // A run blocks the event loop, and a Ctrl-C has to get through between two.
      await setImmediate();
      while (changes.length === 0 && !signal.aborted) {
        await alarm.next();
        changes = lookForChanges(inputs, alarm, cwd);
      }
    }
  } finally {
    alarm.close();
  }
}
