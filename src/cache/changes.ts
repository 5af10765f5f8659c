import { resolve } from "node:path";
import type { Observation, RunInputs } from "../model/inputs.js";
import { answerTo, type DiskQuestion } from "../support/disk.js";
import { ancestorsOf } from "../support/paths.js";
import { GENERATED_MARK, recorded } from "./recorder.js";

export interface InputChange {
  readonly topic: DiskQuestion[0];
  /** For a listing, this is the entry that came or went. */
  readonly path: string;
}

/**
 * Asks each question again, and yields what differs apart from the run's own files. Output that the project imports
 * still counts, since the build asks for it as `usedOutput`.
 */
export function* changesIn({ observations, outputs }: RunInputs): Generator<InputChange> {
  const files: Set<string> = new Set(outputs);
  const directories: Set<string> = new Set(outputs.flatMap((file) => ancestorsOf(file).slice(1)));
  let hasChanged: boolean = false;

  function* compare([before, ...question]: Observation): Generator<InputChange> {
    const [topic, asked] = question;
    // A file that has become a pipe would block the reading, and an earlier answer has then differed.
    const isPipe: boolean = hasChanged && topic === "bytes" && answerTo(["kind", asked]) === "other";
    const now: Observation[0] = isPipe ? "" : recorded(answerTo(question));
    if (before === now) return;
    if (typeof before === "string" || typeof now === "string") {
      const path: string = resolve(asked);
      // A file of the user's own in the place of an output is an input like any other.
      if (topic !== "bytes" || !files.has(path) || ![before, now].every(isReplaceable)) yield { topic, path };
      return;
    }
    const [old, current] = [new Set(before), new Set(now)];
    for (const item of [...before, ...now].filter((one) => old.has(one) !== current.has(one))) {
      const [name = "", kind, link] = topic === "glob" ? [item] : item.split("/");
      const path: string = resolve(asked, name);
      if (link !== undefined || !(kind === "directory" ? directories : files).has(path)) yield { topic, path };
      // The next run searches a directory that this one has made, so that must hold nothing else.
      else if (kind === "directory" && current.has(item)) yield* compare([[], "entries", path]);
    }
  }

  for (const observation of observations) {
    for (const change of compare(observation)) {
      hasChanged = true;
      yield change;
    }
  }
}

function isReplaceable(answer: Observation[0]): boolean {
  return answer === "" || String(answer).startsWith(GENERATED_MARK);
}
