import { expect, test } from "vitest";
import { type Case, drawCases } from "./case.js";
import { classCase } from "./classes/case.js";
import { drawPairs } from "./grammar.js";
import { leakCase } from "./leaks/case.js";
import { looseCase } from "./loose/case.js";
import { pairCase } from "./properties.js";
import { readerCase } from "./readers/case.js";
import { describeFailure, type Failure, failuresOf } from "./run.js";
import { secretCase } from "./secrets/case.js";
import { shrink } from "./shrink.js";
import { tagsCase } from "./tags/case.js";
import { updateCase } from "./updates/case.js";

const LONG = process.env["MODE"] === "long";
const PAIRS = Number(process.env["PAIRS"] ?? (LONG ? 10_000 : 100));
const SEED = Number(process.env["SEED"] ?? 1);
const SHRINK_SECONDS = Number(process.env["SHRINK"] ?? 60);
const CASES_A_PROJECT = 250;
const HALF = Math.ceil(PAIRS / 2);
const LEAKS = LONG ? PAIRS : Math.ceil(PAIRS * 1.5);
const LIMITS = { timeout: 120_000 + PAIRS * 1000 };

/** Prints the first failure of each kind, under the number of its kind. */
function printKinds(failures: Failure[]): void {
  for (const kind of new Set(failures.map(({ violation }) => violation.property))) {
    const all = failures.filter(({ violation }) => violation.property === kind);
    console.log(`===== ${all.length} × ${kind} =====\n${describeFailure(all[0]!)}`);
  }
}

/** `least` has the counts that must be reached, since a grammar that stopped reaching a property would pass it unseen. */
async function expectAllToHold<T extends Case>(
  cases: T[],
  least: Record<string, number>,
  smaller = async (failure: Failure<T>) => failure,
): Promise<void> {
  const counts: Record<string, number> = {};
  const count = (what: string) => void (counts[what] = (counts[what] ?? 0) + 1);
  const failures: Failure<T>[] = [];
  while (cases.length > 0) failures.push(...(await failuresOf(cases.splice(0, CASES_A_PROJECT), count)));
  for (const { violation } of failures) count(`FAILED: ${violation.property}`);
  if (LONG || failures.length > 0) console.log(Object.fromEntries(Object.entries(counts).toSorted()));

  failures.sort((a, b) => a.drawn.source.length - b.drawn.source.length);
  if (LONG) printKinds(failures);
  const [smallest] = failures;
  if (smallest) expect.fail(describeFailure(await smaller(smallest)));
  for (const [what, minimum] of Object.entries(least)) expect(counts[what] ?? 0, what).toBeGreaterThanOrEqual(minimum);
}

test(`${PAIRS} random pairs of models keep every property (seed ${SEED})`, LIMITS, () =>
  expectAllToHold(
    drawPairs(SEED, PAIRS).map(pairCase),
    {
      values: 1,
      "round trips": 1,
      "values with several spoiled parts": 1,
      "spoiled values": 1,
      "unpredicted values": 1,
      "refused: no-conversion": 1,
    },
    (failure) => shrink(failure, Date.now() + SHRINK_SECONDS * 1000),
  ),
);

test(`${PAIRS} random configs keep their secrets (seed ${SEED})`, LIMITS, () =>
  expectAllToHold(drawCases(SEED, PAIRS, secretCase), {
    "secrets withheld": PAIRS,
    "secrets passed on": PAIRS / 4,
    "secrets with a warning": 1,
  }),
);

test(`${LEAKS} random types have no leaks (seed ${SEED})`, LIMITS, () =>
  expectAllToHold(drawCases(SEED, LEAKS, leakCase), {
    "withheld, and the rest passed on": LEAKS / 4,
    "refused: leaked-field": 1,
  }),
);

test(`${PAIRS} random classes lose nothing in silence (seed ${SEED})`, LIMITS, () =>
  expectAllToHold(drawCases(SEED, PAIRS, classCase), {
    "silent classes": PAIRS / 5,
    "silent classes with a decoy": PAIRS / 10,
  }),
);

test(`${HALF} random updates give the predicted result (seed ${SEED})`, LIMITS, () =>
  expectAllToHold(drawCases(SEED, HALF, updateCase), { "applied patches": HALF * 2, "refused patches": 1 }),
);

test(`${HALF} random readers give the predicted result (seed ${SEED})`, LIMITS, () =>
  expectAllToHold(drawCases(SEED, HALF, readerCase), { "read values": HALF, "spoiled values": HALF }),
);

test(`${HALF} random rows are converted by their tags (seed ${SEED})`, LIMITS, () =>
  expectAllToHold(drawCases(SEED, HALF, tagsCase), { "tagged values": HALF, "spoiled values": HALF }),
);

test(`${HALF} random loose mappings copy what is there (seed ${SEED})`, LIMITS, () =>
  expectAllToHold(drawCases(SEED, HALF, looseCase), {
    "values that break their types": PAIRS,
    "loose: keep": 1,
    "loose: update": 1,
    "loose: trust": 1,
    "loose: keys": 1,
  }),
);
