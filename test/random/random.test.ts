import { expect, test } from "vitest";
import { drawPairs } from "./grammar.js";
import { describeFailure, type Failure, failuresOf } from "./run.js";
import { shrink } from "./shrink.js";

const LONG = process.env["MODE"] === "long";
const PAIRS = Number(process.env["PAIRS"] ?? (LONG ? 10_000 : 100));
const SEED = Number(process.env["SEED"] ?? 1);
const SHRINK_SECONDS = Number(process.env["SHRINK"] ?? 60);
const PAIRS_A_PROJECT = 250;

test(
  `${PAIRS} random pairs of models keep every property (seed ${SEED})`,
  { timeout: 120_000 + PAIRS * 1000 },
  async () => {
    const counts: Record<string, number> = {};
    const count = (what: string) => void (counts[what] = (counts[what] ?? 0) + 1);
    const pairs = drawPairs(SEED, PAIRS);
    const failures: Failure[] = [];
    while (pairs.length > 0) failures.push(...(await failuresOf(pairs.splice(0, PAIRS_A_PROJECT), count)));
    for (const { violation } of failures) count(`FAILED: ${violation.property}`);
    if (LONG || failures.length > 0) console.log(Object.fromEntries(Object.entries(counts).toSorted()));

    const [smallest] = failures.toSorted((a, b) => a.models.source.length - b.models.source.length);
    if (smallest) expect.fail(describeFailure(await shrink(smallest, Date.now() + SHRINK_SECONDS * 1000)));
    // A grammar that stopped reaching a property would pass it unseen.
    for (const what of ["values", "round trips", "spoiled values", "unpredicted values", "refused: no-conversion"]) {
      expect(counts[what], what).toBeGreaterThan(0);
    }
  },
);
