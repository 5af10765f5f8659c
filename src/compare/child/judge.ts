import type { Example } from "../../model/comparison.js";
import { type Assignment, leftFor, type ResultPath, type Verdict } from "../protocol.js";
import { valueOfSample } from "./build.js";
import { PATH_KEYS } from "./differences.js";
import { Drawer, FLAVOURS, type Mood } from "./draw.js";
import { Abandonment, takeAbandonment } from "./failure.js";
import { type CallOutcome, type PairResult, Pair } from "./pair.js";
import type { Sample, Trial } from "./sample.js";
import { shrunk } from "./shrink.js";
import { firstLineOf, sourceTextOf } from "./source-text.js";
import { type Variation, variationsOf } from "./variations.js";

const VALUES: number = 500;
const FEWEST_RETURNS: number = 50;
/** So many of the values are drawn whole. The others change one place in one of those. */
const DRAWN: number = 120;
/** For each rank of variation, the number of values at which no more of it are tried. A large model gets more than 500. */
const LIMITS: readonly number[] = [4000, 800, VALUES];

const SEARCHED: number = 1000;

const WILDNESS: readonly number[] = [0, 0.05, 0.15, 0.3, 0.5, 0.8];

interface Case {
  readonly trial: Trial;
  readonly seed: number;
  readonly finding: PairResult;
}

export async function judge(assignment: Assignment): Promise<Verdict> {
  takeAbandonment();
  try {
    return await new Hearing(assignment).verdict();
  } catch (error: unknown) {
    if (error instanceof Abandonment) return leftFor(error.why, error.message);
    throw error;
  }
}

/** One comparison, from the first value to the verdict. */
class Hearing {
  readonly #assignment: Assignment;
  readonly #pair: Pair;
  readonly #drawer: Drawer;
  readonly #paths: Map<string, ResultPath> = new Map();
  #tried: number = 0;
  #returned: number = 0;
  #firstThrow: CallOutcome | undefined;
  #shown: Case | undefined;

  constructor(assignment: Assignment) {
    this.#assignment = assignment;
    this.#pair = new Pair(assignment.old, assignment.fresh, assignment.inputs.keepsErrorClass);
    this.#drawer = new Drawer(assignment.inputs);
  }

  async verdict(): Promise<Verdict> {
    await this.#vary(await this.#drawBases());
    if (this.#returned < FEWEST_RETURNS) {
      const count: string = `${this.#returned} of ${this.#tried} values`;
      return leftFor(
        "too-few",
        `the old function returns for only ${count}, and throws ${firstLineOf(this.#firstThrow?.value)}`,
      );
    }
    return this.#shown === undefined ? { status: "same", paths: [] } : this.#explain(this.#shown);
  }

  /** Tries whole values, and returns those for which the old function returns, the plainest first. */
  async #drawBases(): Promise<(readonly Sample[])[]> {
    const bases: { readonly given: readonly Sample[]; readonly wildness: number }[] = [];
    let accepted: Mood["flavour"];
    for (let index: number = 0; index < DRAWN; index++) {
      // Texts take each look in turn until the old function accepts one, and now and then afterwards.
      const isSearching: boolean = index > 0 && (bases.length === 0 || index % 5 === 0);
      const mood: Mood = {
        wildness: bases.length === 0 && index < DRAWN / 3 ? 0 : (WILDNESS[index % WILDNESS.length] ?? 0),
        flavour: isSearching ? FLAVOURS[index % FLAVOURS.length] : accepted,
      };
      const given: Sample[] = this.#drawer.arguments(mood);
      if (!(await this.#try({ given, isOutside: false }))) continue;
      if (bases.length === 0) accepted = mood.flavour;
      bases.push({ given, wildness: mood.wildness });
    }
    if (bases.length === 0) return [await this.#searchBase()];
    return bases.toSorted((left, right) => left.wildness - right.wildness).map(({ given }) => given);
  }

  /** Looks for texts that suit a function which wants several kinds. These calls are not counted as values. */
  async #searchBase(): Promise<readonly Sample[]> {
    for (let index: number = 0; index < SEARCHED; index++) {
      const given: Sample[] = this.#drawer.arguments({ wildness: index % 2 === 0 ? 0 : 0.1, flavour: "mixed" });
      if (!(await this.#pair.run({ given, isOutside: false }, index)).old.threw) return given;
    }
    return this.#drawer.arguments({ wildness: 0 });
  }

  async #vary(bases: readonly (readonly Sample[])[]): Promise<void> {
    const [plainest = []] = bases;
    const variations: Variation[] = variationsOf(this.#assignment.inputs, this.#drawer);
    for (const { rank, of } of variations) if (this.#tried < (LIMITS[rank] ?? 0)) await this.#try(of(plainest));
    // What one field does may depend on another, so the rest of the values make the same changes elsewhere.
    const urgent: Variation[] = variations.filter(({ rank }) => rank === 0);
    const count: number = Math.max(VALUES - this.#tried, Math.min(urgent.length, DRAWN));
    for (let index: number = 0; index < count; index++) {
      const base: readonly Sample[] = this.#drawer.pick(bases);
      await this.#try(urgent.length === 0 ? { given: base, isOutside: false } : this.#drawer.pick(urgent).of(base));
    }
  }

  /** Says whether the old function returned. */
  async #try(trial: Trial): Promise<boolean> {
    const seed: number = ++this.#tried;
    const finding: PairResult = await this.#pair.run(trial, seed);
    if (finding.old.threw) this.#firstThrow ??= finding.old;
    else this.#returned++;
    for (const path of finding.paths) {
      const start: ResultPath = path.slice(0, PATH_KEYS);
      this.#paths.set(JSON.stringify(start), start);
    }
    // A value of the types makes the better example.
    const isBetter: boolean = this.#shown === undefined || (this.#shown.trial.isOutside && !trial.isOutside);
    if (finding.difference !== undefined && isBetter) this.#shown = { trial, seed, finding };
    return !finding.old.threw;
  }

  async #explain(first: Case): Promise<Verdict> {
    const { old, inputs, shrinks }: Assignment = this.#assignment;
    if ((await new Pair(old, old).run(first.trial, first.seed)).difference !== undefined)
      return leftFor("unstable", "the old function gives different results for the same input");
    let { trial, finding }: Case = first;
    const stillDiffers = async (smaller: Trial): Promise<boolean> => {
      const found: PairResult = await this.#pair.run(smaller, first.seed);
      if (found.difference !== first.finding.difference) return false;
      [trial, finding] = [smaller, found];
      return true;
    };
    if (shrinks) await shrunk(trial, inputs, stillDiffers);
    const shown = ({ given, threw, value }: CallOutcome): string =>
      finding.difference === "argument" ? argumentsText(given) : `${threw ? "throw " : ""}${sourceTextOf(value)}`;
    const example: Example = {
      input: argumentsText(trial.given.map((sample) => valueOfSample(sample, this.#pair.oldWorld))),
      old: shown(finding.old),
      new: shown(finding.fresh),
      path: finding.paths[0] ?? [],
    };
    return { status: "differs", reason: reasonOf(finding), example, paths: [...this.#paths.values()] };
  }
}

function argumentsText(given: readonly unknown[]): string {
  return given.map((value) => sourceTextOf(value)).join(", ");
}

function reasonOf({ difference, paths: [path = []], old }: PairResult): string {
  if (difference === "throws") return "the new function throws where the old one returns";
  if (difference === "returns") return "the new function returns where the old one throws";
  if (difference === "error") return "the new function throws an error of another class";
  if (difference === "argument") return "the functions leave their arguments in different states";
  if (difference === "promise") return `only the ${old.isAsync ? "old" : "new"} function returns a promise`;
  const steps: string[] = path.map((key, at) => (typeof key === "number" ? `[${key}]` : at === 0 ? key : `.${key}`));
  return path.length === 0 ? "the results differ" : `the results differ at ${steps.join("")}`;
}
