import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";

const TEMPORARY_NAME: RegExp = /^\.datamapper-[\da-f]{16}\.tmp$/;
/** Far longer than a run keeps one, so those of a run that is still going are safe. */
const ABANDONED_AFTER_MS: number = 10 * 60 * 1000;

/** A name that no other run has, in the directory of the final file so that a rename is atomic. */
export function temporaryPath(directory: string): string {
  return join(directory, `.datamapper-${randomBytes(8).toString("hex")}.tmp`);
}

/** Removes what a killed run left behind. */
export function removeAbandoned(directory: string): void {
  for (const name of fs.readdirSync(directory)) {
    if (!TEMPORARY_NAME.test(name)) continue;
    const path: string = join(directory, name);
    // A backup is a hard link, whose mtime is that of the old file.
    const changed: number | undefined = fs.lstatSync(path, { throwIfNoEntry: false })?.ctimeMs;
    if (changed !== undefined && Date.now() - changed > ABANDONED_AFTER_MS) fs.rmSync(path, { force: true });
  }
}
