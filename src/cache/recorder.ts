import { hash } from "node:crypto";
import type { Observation } from "../model/inputs.js";
import { isGeneratedText } from "../model/output.js";
import type { DiskAnswer, DiskObserver, DiskQuestion } from "../support/disk.js";
import { decodeText } from "../support/text-file.js";

const OPENING_BYTES: number = 256;

/** It stands before the digest of a file that says that it is generated. */
export const GENERATED_MARK: string = "generated ";

/** Keeps what one run asks of the disk. */
export class Recorder implements DiskObserver {
  readonly #observations: Map<string, Observation> = new Map();
  /** It turns false if the run depends on something that cannot be asked again. */
  isComplete: boolean = true;

  answered(question: DiskQuestion, answer: DiskAnswer): void {
    this.keep([recorded(answer), ...question]);
  }

  keep(observation: Observation): void {
    this.#observations.set(observation.join("\0"), observation);
  }

  lostTrack(): void {
    this.isComplete = false;
  }

  observations(): Observation[] {
    return [...this.#observations.values()];
  }
}

/** An answer as the record keeps it. An entry of a directory becomes `name/kind`, and `name/kind/link` for a link. */
export function recorded(answer: DiskAnswer): Observation[0] {
  if (Array.isArray(answer))
    return answer.map((one) => (typeof one === "string" ? one : `${one.name}/${one.kind}${one.isLink ? "/link" : ""}`));
  if (!Buffer.isBuffer(answer)) return answer ?? "";
  return (isGeneratedText(decodeText(answer.subarray(0, OPENING_BYTES))) ? GENERATED_MARK : "") + digestOf(answer);
}

export function digestOf(content: string | Buffer): string {
  return hash("sha1", content, "base64url");
}
