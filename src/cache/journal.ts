import type { OutputFile } from "../model/output.js";
import { answerTo, type DiskAnswer, type DiskObserver, type DiskQuestion } from "../support/disk.js";
import { type Sighting, sightingOf } from "./sighting.js";
import { WithoutOutput } from "./without-output.js";

/** The digest of an answer of the disk, and the question that the build asked. */
export type Observation = readonly [digest: string, ...question: DiskQuestion];

type Exchange = readonly [question: DiskQuestion, seen: Sighting];

/** Keeps what one build has asked of the disk. */
export class Journal implements DiskObserver {
  /** A question that was asked twice keeps both answers, so a disk that changed during the build never matches. */
  readonly #exchanges: Exchange[] = [];
  #isComplete: boolean = true;

  answered(question: DiskQuestion, answer: DiskAnswer): void {
    this.#exchanges.push([question, sightingOf(answer)]);
  }

  lostTrack(): void {
    this.#isComplete = false;
  }

  /** Returns what must hold for a build to give these files again, or undefined if that is not known. */
  observations(files: readonly OutputFile[]): Observation[] | undefined {
    if (!this.#isComplete) return undefined;
    const disk: WithoutOutput = new WithoutOutput(files);
    // A later run will search the directories that this one makes, so they must hold nothing else.
    const made: Exchange[] = [...disk.directories]
      .filter((directory: string): boolean => answerTo(["kind", directory]) === undefined)
      .map((directory: string): Exchange => [["entries", directory], []]);
    // Each destination must stay missing or generated. A file of the user's there would be a new input.
    const replaced: Exchange[] = files
      .filter(({ kind }) => kind !== "plugin")
      .map(({ path }): Exchange => [["bytes", path], undefined]);
    const found: Map<string, Observation> = new Map();
    for (const [question, seen] of [...this.#exchanges, ...made, ...replaced]) {
      const observation: Observation = [disk.digest(question, seen), ...question];
      found.set(observation.join("\0"), observation);
    }
    return [...found.values()];
  }
}

/** Asks each question again. It stops at the first other answer, so it reads no file that has become a pipe. */
export function stillHold(observations: readonly Observation[], files: readonly OutputFile[]): boolean {
  const disk: WithoutOutput = new WithoutOutput(files);
  return observations.every(
    ([digest, ...question]) => disk.digest(question, sightingOf(answerTo(question))) === digest,
  );
}
