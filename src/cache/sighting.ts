import { hash } from "node:crypto";
import { isGeneratedText } from "../model/output.js";
import type { DiskAnswer } from "../support/disk.js";
import { decodeText } from "../support/text-file.js";

const OPENING_BYTES: number = 256;

export interface FileSighting {
  readonly digest: string;
  readonly isGenerated: boolean;
}

/** An answer of the disk, without the bytes of a file, which would fill the memory. */
export type Sighting = Exclude<DiskAnswer, Buffer> | FileSighting;

export function sightingOf(answer: DiskAnswer): Sighting {
  if (!Buffer.isBuffer(answer)) return answer;
  return { digest: digestOf(answer), isGenerated: isGeneratedText(decodeText(answer.subarray(0, OPENING_BYTES))) };
}

export function digestOf(content: string | Buffer): string {
  return hash("sha1", content, "base64url");
}
