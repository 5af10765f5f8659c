// Builds only the destinations that an edit bears on. Whatever is in doubt is left to a whole build.
import { isDeepStrictEqual } from "node:util";
import { type Affected, affectedBy, readersOf } from "../cache/affected.js";
import type { InputChange } from "../cache/changes.js";
import type { RunConfig } from "../model/config.js";
import type { DestinationInputs } from "../model/dependencies.js";
import { hasErrors } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { keepsOutline } from "../read/dependencies.js";
import { Files } from "../read/project/files.js";
import { slashed } from "../support/paths.js";
import { type Build, buildFiles, type BuildOptions } from "./generate.js";
import { type BuildMemory, fingerprintOf } from "./memory.js";

/** A part with more than this share of the destinations saves too little for the risk of being thrown away. */
const LARGEST_SHARE: number = 0.8;

/** A build whose files and diagnostics are those of a whole one. Its plan has only the mappings that were built. */
export interface PartialBuild extends Build {
  /** The destinations that were built again. */
  readonly rebuilt: ReadonlySet<string>;
}

export interface PartOptions extends BuildOptions {
  /** It is told the number of mappings that are about to be built. */
  readonly beforeBuild?: ((mappings: number) => void) | undefined;
  /** A part with an error is returned, although a whole build may have more errors in mappings that the edit has not touched. */
  readonly keepsErrors?: boolean | undefined;
}

/** Returns the edited files, if the changes are all edits of sources that leave the dependencies as they are. */
export function editsAmong(
  changes: readonly InputChange[],
  { dependencies }: BuildMemory,
  files: Files = new Files(),
): string[] | undefined {
  const edited: string[] = [...new Set(changes.map(({ path }) => slashed(path)))];
  const areEdits: boolean = changes.every(({ topic }) => topic === "bytes");
  return areEdits && edited.every((file) => keepsOutline(dependencies, file, files)) ? edited : undefined;
}

/** Returns undefined if only a whole build is sure to be right. That is so after any error. */
export function buildPart(
  config: RunConfig,
  earlier: BuildMemory,
  edited: readonly string[],
  options: PartOptions,
): PartialBuild | undefined {
  const { dependencies, fingerprint: old, rendered, files }: BuildMemory = earlier;
  const fingerprint = fingerprintOf(config);
  if (fingerprint.layout !== old.layout) return undefined;
  const reconfigured: DestinationInputs[] = dependencies.destinations.filter(({ mappings }) =>
    mappings.some((position) => fingerprint.mappings[position] !== old.mappings[position]),
  );
  const touched: Set<string> = pathsOf([...readersOf(dependencies, edited), ...reconfigured]);
  if (touched.size === 0) return unchanged({ ...earlier, scan: options.scan });

  const affected: Affected = affectedBy(dependencies, touched);
  if (affected.built.size > dependencies.destinations.length * LARGEST_SHARE) return undefined;
  const positions: Set<number> = new Set([...affected.built].flatMap(({ mappings }) => mappings));
  options.beforeBuild?.(positions.size);
  const build: Build = buildFiles(config, { ...options, part: { positions, dependencies, rendered, files } });
  if (options.keepsErrors && hasErrors(build.diagnostics)) return { ...build, rebuilt: pathsOf(affected.built) };
  const memory: BuildMemory | undefined = build.memory();
  if (memory === undefined || !isAsForeseen(earlier, memory, touched, affected)) return undefined;
  return { ...build, memory: () => memory, rebuilt: pathsOf(affected.built) };
}

/** The part was chosen by the old dependencies, and an edit can give a mapping other models, functions or callers. */
function isAsForeseen(
  earlier: BuildMemory,
  now: BuildMemory,
  touched: ReadonlySet<string>,
  { changing, built }: Affected,
): boolean {
  const [before, after] = [earlier.dependencies, now.dependencies];
  const [changed, rebuilt] = [pathsOf(changing), pathsOf(built)];
  const needed: Affected = affectedBy(after, touched);
  const isSame = (file: OutputFile, index: number): boolean =>
    file.kind !== "converters" || changed.has(file.path) || file.content === earlier.files[index]?.content;
  return (
    isDeepStrictEqual(before.reserved, after.reserved) &&
    [...needed.built].every(({ path }) => rebuilt.has(path)) &&
    now.files.every(isSame)
  );
}

function unchanged(memory: BuildMemory): PartialBuild {
  const plan: Build["plan"] = {
    converters: [],
    traits: new Map(),
    hidingOf: (): never => {
      throw new Error("no converter was planned");
    },
  };
  const { files, diagnostics } = memory;
  return { files, diagnostics, plan, names: new Map(), memory: () => memory, rebuilt: new Set() };
}

function pathsOf(destinations: Iterable<DestinationInputs>): Set<string> {
  return new Set([...destinations].map(({ path }) => path));
}
