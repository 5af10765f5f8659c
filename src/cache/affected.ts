import type { Dependencies, DestinationInputs } from "../model/dependencies.js";
import { cached } from "../support/collections.js";
import { importersOf, importClosure } from "../support/import-graph.js";

type Graph = Pick<Dependencies, "imports" | "destinations">;

/** Returns the destinations that read one of the files. */
export function readersOf({ imports, destinations }: Graph, edited: Iterable<string>): DestinationInputs[] {
  const reaching: Set<string> = importersOf(imports, edited);
  return destinations.filter(({ files }) => files.some((file) => reaching.has(file)));
}

export interface Affected {
  /** The destinations whose code or warnings may differ. */
  readonly changing: ReadonlySet<DestinationInputs>;
  /** Those, and all that they need in order to be planned as in a whole build. */
  readonly built: ReadonlySet<DestinationInputs>;
}

/**
 * Says what has to be built again when the `edited` destinations change. Every destination with a warning is among
 * them, so the warnings of the smaller build are those of a whole one, in the same words and order.
 */
export function affectedBy({ imports, destinations }: Graph, edited: ReadonlySet<string>): Affected {
  const reached: Map<DestinationInputs, Set<string>> = new Map();
  const mayCall = (caller: DestinationInputs, { calledThrough, bases, isImported }: DestinationInputs): boolean => {
    const files: Set<string> = cached(reached, caller, () => importClosure(imports, caller.files));
    return (
      isImported ||
      calledThrough.some((through) => through.every((file) => files.has(file))) ||
      bases.some((file) => caller.subclassed.includes(file))
    );
  };
  const changing = new Set(destinations.filter(({ path, hasWarnings }) => hasWarnings || edited.has(path)));
  for (const callee of changing)
    for (const caller of destinations) if (!changing.has(caller) && mayCall(caller, callee)) changing.add(caller);
  const built = new Set([...changing, ...destinations.filter(({ isAlwaysBuilt }) => isAlwaysBuilt)]);
  for (const caller of built)
    for (const callee of destinations) if (!built.has(callee) && mayCall(caller, callee)) built.add(callee);
  return { changing, built };
}
