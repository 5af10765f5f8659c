import fs from "node:fs";
import { scratchFolder } from "../support/folders.js";
import { REPOSITORY } from "../support/process.js";
import type { Pair } from "./grammar.js";
import { modelsOf } from "./models.js";
import { generateAll, type Outcome } from "./project.js";
import { checkPair, type Count, Violation } from "./properties.js";

export interface Failure extends Outcome {
  violation: Violation;
}

/** Generates and checks the pairs in one project. */
export async function failuresOf(pairs: Pair[], count: Count = () => {}): Promise<Failure[]> {
  const folder = scratchFolder(REPOSITORY, "random");
  const failures: Failure[] = [];
  try {
    for (const outcome of await generateAll(folder, pairs.map(modelsOf))) {
      await checkPair(folder, outcome, count).catch((violation) => {
        if (!(violation instanceof Violation)) throw violation;
        failures.push({ ...outcome, violation });
      });
    }
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
  return failures;
}

/** All that a scenario needs. */
export function describeFailure({ violation, models: { link, options, source }, code = "" }: Failure): string {
  return [violation.message, `${link.from} -> ${link.to} ${JSON.stringify(options)}`, source, code].join("\n\n");
}
