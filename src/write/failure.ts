import type { Diagnostic } from "../model/diagnostic.js";
import { systemCode, systemReason } from "../support/system-error.js";

const ELSEWHERE: string = "choose another destination";
const PERMIT: string = `make the file and its directory writable, or ${ELSEWHERE}`;
const FREE_SPACE: string = "free some disk space and run again";

const REMEDIES: ReadonlyMap<string | undefined, string> = new Map([
  ["EACCES", PERMIT],
  ["EPERM", PERMIT],
  ["ENOSPC", FREE_SPACE],
  ["EDQUOT", FREE_SPACE],
  ["EBUSY", "close the program that holds the file and run again"],
  ["ENOTDIR", `move that file away, or ${ELSEWHERE}`],
  ["ELOOP", `mend the symbolic link, or ${ELSEWHERE}`],
]);

export function cannotWrite(file: string, reason: string, help: string = ELSEWHERE): Diagnostic {
  return {
    code: "write-failed",
    severity: "error",
    message: `cannot write this file: ${reason}`,
    place: { file },
    help,
  };
}

export function writeFailure(file: string, error: unknown): Diagnostic {
  return cannotWrite(file, systemReason(error), REMEDIES.get(systemCode(error)));
}
