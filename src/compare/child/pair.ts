import { types } from "node:util";
import type { ResultPath, Slice, Stop } from "../protocol.js";
import { valueOfSample } from "./build.js";
import { differencesOf, SETTLED } from "./differences.js";
import { Abandonment, takeAbandonment } from "./failure.js";
import { reseed } from "./fakes.js";
import type { Trial } from "./sample.js";
import { firstLineOf } from "./source-text.js";
import { pulse } from "./watchdog.js";
import { World } from "./world.js";

/** What one call came to. */
export interface CallOutcome {
  /** The arguments, as the call has left them. */
  readonly given: unknown[];
  readonly isAsync: boolean;
  readonly threw: boolean;
  /** What was returned or thrown. */
  readonly value: unknown;
}

export interface PairResult {
  readonly old: CallOutcome;
  readonly fresh: CallOutcome;
  /** What differs, if anything does. */
  readonly difference: "result" | "argument" | "throws" | "returns" | "error" | "promise" | undefined;
  readonly paths: readonly ResultPath[];
}

/** Where every copy of the built-ins keeps the places of a `ConversionError`. */
const FAILURE: symbol = Symbol.for("datamapper.ConversionError");

/** Two functions, each in a world of its own. They are always called in step, since they may count their calls. */
export class Pair {
  readonly oldWorld: World;
  readonly #freshWorld: World;
  readonly #keepsErrorClass: boolean;

  constructor(old: Slice, fresh: Slice, keepsErrorClass: boolean = false) {
    this.#keepsErrorClass = keepsErrorClass;
    this.oldWorld = new World(old);
    this.#freshWorld = new World(fresh);
  }

  /** It throws an `Abandonment` if one of the functions cannot be run. */
  async run(trial: Trial, seed: number): Promise<PairResult> {
    const started: CallOutcome = call(this.oldWorld, "old", trial, seed);
    const old: CallOutcome = started.isAsync ? await awaited(started, "old") : started;
    const next: CallOutcome = call(this.#freshWorld, "new", trial, seed);
    const fresh: CallOutcome = next.isAsync ? await awaited(next, "new") : next;
    const found = (difference: PairResult["difference"], paths: readonly ResultPath[] = [[]]): PairResult => ({
      old,
      fresh,
      difference,
      paths,
    });
    if (old.threw && trial.isOutside) return found(undefined, []);
    if (fresh.threw) {
      const isAlike: boolean = old.threw && !(this.#keepsErrorClass && losesClass(old.value, fresh.value));
      const path: ResultPath = Object(fresh.value)[FAILURE]?.to?.path ?? [];
      return isAlike ? found(undefined, []) : found(old.threw ? "error" : "throws", [path]);
    }
    if (old.threw) return found("returns");
    if (old.isAsync !== fresh.isAsync) return found("promise");
    const pending: Promise<unknown>[] = [];
    let paths: ResultPath[] = differencesOf(old.value, fresh.value, pending);
    while (pending.length > 0) {
      for (const promise of pending.splice(0)) SETTLED.set(promise, await promise.catch(() => REJECTED));
      paths = differencesOf(old.value, fresh.value, pending);
    }
    const changed: ResultPath[] = paths.length > 0 ? [] : differencesOf(old.given, fresh.given);
    // A getter of a result is the user's code too.
    checkFor("new", undefined);
    if (paths.length > 0) return found("result", paths);
    return changed.length > 0 ? found("argument") : found(undefined, []);
  }
}

const REJECTED: symbol = Symbol("rejected");

/** A caller may catch an error by a class of the project or of a package, as a web framework does for a status. */
function losesClass(old: unknown, fresh: unknown): boolean {
  const classOf = (error: unknown): Function | undefined => Object(error).constructor;
  const name: string = classOf(old)?.name ?? "";
  return Reflect.get(globalThis, name) !== classOf(old) && classOf(fresh)?.name !== name;
}

function call(world: World, side: Stop["side"], trial: Trial, seed: number): CallOutcome {
  pulse.call(side);
  let given: unknown[] = [];
  let outcome: CallOutcome;
  try {
    const callable: (...given: unknown[]) => unknown = world.callable();
    given = trial.given.map((sample) => valueOfSample(sample, world));
    reseed(seed);
    const value: unknown = callable(...given);
    outcome = { given, isAsync: types.isPromise(value), threw: false, value };
  } catch (error: unknown) {
    outcome = { given, isAsync: false, threw: true, value: error };
  }
  checkFor(side, outcome);
  return outcome;
}

async function awaited(started: CallOutcome, side: Stop["side"]): Promise<CallOutcome> {
  const outcome: CallOutcome = await (started.value as Promise<unknown>).then(
    (value: unknown): CallOutcome => ({ ...started, value }),
    (value: unknown): CallOutcome => ({ ...started, value, threw: true }),
  );
  checkFor(side, outcome);
  return outcome;
}

function checkFor(side: Stop["side"], outcome: CallOutcome | undefined): void {
  const failure: Abandonment | undefined = takeAbandonment();
  if (failure !== undefined) throw new Abandonment(failure.why, `the ${side} function ${failure.message}`);
  // Both would throw alike for want of a global, and so seem the same.
  if (outcome?.threw && outcome.value instanceof ReferenceError)
    throw new Abandonment(
      "load",
      `the ${side} function needs something that is not there: ${firstLineOf(outcome.value)}`,
    );
}
