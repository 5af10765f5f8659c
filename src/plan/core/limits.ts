import type { Diagnostic } from "../../model/diagnostic.js";
import type { Model } from "../../model/reading.js";
import { declarationKey } from "../../model/shape.js";
import { cached } from "../../support/collections.js";
import { printFinding } from "../messages/printers.js";
import { errorFor } from "../messages/problems.js";
import { withSides } from "./derive.js";
import type { Job, Side } from "./job.js";

const MAX_TYPE_DEPTH: number = 100;
const MAX_CONVERTERS: number = 5000;
const MAX_INSTANCES: number = 500;
/** Up to this depth, many instances are a wrapper such as `Page<T>` around many models. */
const WRAPPER_DEPTH: number = 3;
const LONGEST_PATH: number = 60;
const REMEDY: string =
  "a generic type that grows with each level does this: convert that field with a function of your own, or mark it -";
const SPLIT: string =
  "declare mappings of their own for some of the nested models, or mark the fields that you do not need -";

interface Tally {
  converters: number;
  /** Counts the converters of each pair of generic declarations. */
  readonly instances: Map<string, number>;
  mostInstances: number;
}

/** Ends the planning of a mapping whose types go on without end. */
export class Limits {
  /** The limit that ended the planning of a mapping. */
  readonly passed: Map<Model, Diagnostic> = new Map();
  readonly #tallies: Map<Model, Tally> = new Map();

  /**
   * Counts a new converter, and gives the depth at which its body starts. Declarations are finite in number, so a chain
   * of models ends however long it is, and each new one starts at the top.
   */
  count(job: Job): number {
    const tally: Tally = this.#tallyOf(job);
    const shapes = [job.from.slot.shape, job.to.slot.shape];
    const key: string = shapes.map(declarationKey).join("");
    const known: number | undefined = tally.instances.get(key);
    const instances: number = (known ?? 0) + Number(key !== "" && job.trail.depth > WRAPPER_DEPTH);
    tally.converters++;
    tally.instances.set(key, instances);
    tally.mostInstances = Math.max(tally.mostInstances, instances);
    return known === undefined && shapes.some((shape) => shape.name() !== undefined) ? 0 : job.trail.depth;
  }

  /** The limit that this job, or an earlier one of its mapping, has passed. */
  limitFor(job: Job): Diagnostic | undefined {
    const model: Model = modelOf(job);
    const [reason, help]: string[] = this.passed.has(model) ? [] : this.#excessOf(job);
    if (reason !== undefined && help !== undefined) {
      const shown: Job = withSides(job, { from: cut(job.from), to: cut(job.to) });
      this.passed.set(model, printFinding({ ...errorFor(shown, "limit", help, reason), details: [] }, job.scope));
    }
    return this.passed.get(model);
  }

  #excessOf(job: Job): [reason: string, help: string] | [] {
    const { converters, mostInstances }: Tally = this.#tallyOf(job);
    if (job.trail.depth > MAX_TYPE_DEPTH) return [`its types nest more than ${MAX_TYPE_DEPTH} levels deep`, REMEDY];
    if (mostInstances > MAX_INSTANCES)
      return [`one generic type expands into more than ${MAX_INSTANCES} others`, REMEDY];
    return converters > MAX_CONVERTERS ? [`it needs more than ${MAX_CONVERTERS} converters`, SPLIT] : [];
  }

  #tallyOf(job: Job): Tally {
    return cached(this.#tallies, modelOf(job), (): Tally => ({
      converters: 0,
      instances: new Map(),
      mostInstances: 0,
    }));
  }
}

function modelOf({ scope }: Job): Model {
  return (scope.base ?? scope).from;
}

function cut(side: Side): Side {
  return side.path.length > LONGEST_PATH ? { ...side, path: `${side.path.slice(0, LONGEST_PATH)}…` } : side;
}
