import { rmSync } from "node:fs";
import type { Report } from "../model/diagnostic.js";
import { systemReason } from "../support/system-error.js";
import type { Change } from "./changes.js";

export function deletionOf(path: string): Change {
  return { file: { path, content: "", kind: "converters" }, status: "deleted", realPath: path };
}

/** Returns the deletions that were made, and reports the others. */
export function deleteFiles(deletions: readonly Change[], report: Report): Change[] {
  return deletions.filter(({ realPath: file }): boolean => {
    try {
      rmSync(file, { force: true });
      return true;
    } catch (error: unknown) {
      const message: string = `nothing generates this file any more, but it cannot be deleted: ${systemReason(error)}`;
      report({ code: "write-failed", severity: "error", message, place: { file }, help: "delete it by hand" });
      return false;
    }
  });
}
