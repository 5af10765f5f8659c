import fs from "node:fs";
import path from "node:path";
import { readTree, writeTree } from "../folders.js";
import type { Generated } from "./generate.js";
import type { Scenario } from "./scenario.js";

/** The files of a scenario's expected/ folder. */
export type Texts = Record<string, string>;

export function textsOf({ written, diagnostics, stdout }: Generated): Texts {
  return {
    ...Object.fromEntries([...written].map(([name, text]) => [`${name}.txt`, text])),
    ...(diagnostics && { "diagnostics.txt": diagnostics }),
    ...(stdout && { "stdout.txt": stdout }),
  };
}

export function readExpected({ folder }: Scenario): Texts {
  const files = [...readTree(path.join(folder, "expected"))];
  return Object.fromEntries(files.map(([name, text]) => [name, text.toString().replaceAll("\r\n", "\n")]));
}

export function writeExpected({ folder }: Scenario, texts: Texts): void {
  fs.rmSync(path.join(folder, "expected"), { recursive: true, force: true });
  writeTree(path.join(folder, "expected"), texts);
}
