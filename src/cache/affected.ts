import type { DestinationInputs, RunInputs } from "../model/inputs.js";
import { slashed } from "../support/paths.js";
import type { InputChange } from "./changes.js";

/** Gives a file's outline as it is now. It needs the compiler, which a replay must not load. */
type OutlineReader = (file: string, modelNames: readonly string[]) => string | undefined;

/** Says which destinations have to be built again. Whatever is in doubt bears on all. */
export function affectedBy(
  { dependencies }: Pick<RunInputs, "dependencies">,
  changes: Iterable<InputChange>,
  outlineNow?: OutlineReader,
): "all" | "none" | DestinationInputs[] {
  const edited: Set<string> = new Set();
  for (const { topic, path } of changes) {
    const file: string = slashed(path);
    const outline: string | undefined = dependencies?.outlines[file];
    if (dependencies === undefined || outline === undefined || topic !== "bytes") return "all";
    if (dependencies.shared.includes(file) || outline !== outlineNow?.(file, dependencies.modelNames)) return "all";
    edited.add(file);
  }
  if (dependencies === undefined || edited.size === 0) return "none";

  const { destinations } = dependencies;
  let wanted: DestinationInputs[] = destinations.filter(
    ({ files, namesFunctions }) => namesFunctions || files.some((file) => edited.has(file)),
  );
  // Each round adds the destinations whose converters these could call, so there are no more rounds than destinations.
  for (let size: number = -1; size < wanted.length;) {
    size = wanted.length;
    const [known, reached] = [new Set(wanted), new Set(wanted.flatMap(({ files }) => files))];
    const isCallable = (through: readonly string[]): boolean => size > 0 && through.every((file) => reached.has(file));
    wanted = destinations.filter((one) => known.has(one) || one.calledThrough.some(isCallable));
  }
  return wanted.length < destinations.length ? wanted : "all";
}
