import { discard, scratchFolder } from "../support/folders.js";
import { REPOSITORY } from "../support/process.js";
import type { Case } from "./case.js";
import { type Count, holds, Violation } from "./checks.js";
import { generateAll, load, type Outcome } from "./project.js";

export interface Failure<T extends Case = Case> extends Outcome<T> {
  violation: Violation;
}

/** Generates and checks the cases in one project. */
export async function failuresOf<T extends Case>(cases: T[], count: Count = () => {}): Promise<Failure<T>[]> {
  const folder = scratchFolder(REPOSITORY, "random");
  const failures: Failure<T>[] = [];
  try {
    for (const outcome of await generateAll(folder, cases)) {
      await check(folder, outcome, count).catch((violation) => {
        if (!(violation instanceof Violation)) throw violation;
        failures.push({ ...outcome, violation });
      });
    }
  } finally {
    discard(folder);
  }
  return failures;
}

async function check(folder: string, outcome: Outcome, count: Count): Promise<void> {
  const { drawn, errors } = outcome;
  count(drawn.kind);
  // Output that does not compile is blamed on a plug-in if the file uses one, and is no refusal either.
  const wrong = errors.find(
    ({ code, help, message }) => !drawn.refusals.includes(code) || help === "" || message.includes("would not compile"),
  );
  if (wrong) {
    const lines = [wrong.message, ...(wrong.details ?? []).map(({ text }) => text)];
    throw new Violation(`generates (${wrong.code})`, lines.join("\n"));
  }
  if (errors[0]) return count(`refused: ${errors[0].code}`);
  await drawn.check(await holds("loads", undefined, () => load(folder, outcome)), count);
}

/** All that a scenario needs. */
export function describeFailure({ violation, drawn, warnings, code }: Failure): string {
  const said = warnings.map((warning) => `warning ${warning.code}: ${warning.message}`);
  return [violation.message, JSON.stringify(drawn.config), drawn.source, ...said, ...Object.values(code)].join("\n\n");
}
