import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { writeTree } from "../support/folders.js";

/** A folder with these files, removed when the test ends. */
export function project(files: Readonly<Record<string, string | object>> = {}): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-test-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  writeTree(folder, files);
  return folder;
}
