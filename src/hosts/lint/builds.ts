// The builds that a lint rests on. None of them writes a file.
import { type BuiltRun, builtBy } from "../../cache/cache.js";
import { configFileOf, parseCommandLine, readCommand, type Request } from "../../cli/command.js";
import { loadGenerator } from "../../cli/generation.js";
import type { Mapping, RunConfig } from "../../model/config.js";
import { type Diagnostic, placeKey } from "../../model/diagnostic.js";
import type { Dependencies, DestinationInputs } from "../../model/inputs.js";
import type { Build } from "../../run/generate.js";
import { mayDeclareMappings } from "../../scan/complete.js";
import { configValueOf } from "../../scan/load.js";
import type { ConfigValue } from "../../scan/reads.js";
import { isTypeScriptFile, slashed } from "../../support/paths.js";
import type { RunPlace } from "../run-place.js";

/** What is kept of a build. It is plain data, so that the compiler's program can be freed. */
export interface LintBuild extends Pick<BuiltRun, "files" | "diagnostics"> {
  readonly value: ConfigValue | undefined;
  /** It is undefined if the settings have an error. */
  readonly config?: RunConfig;
  readonly dependencies?: Dependencies;
}

export async function wholeBuild({ args, cwd }: RunPlace): Promise<LintBuild> {
  const file: string | undefined = configFileOf(parseCommandLine(args, cwd));
  if (file === undefined && !mayDeclareMappings(cwd)) return { value: undefined, files: [], diagnostics: [] };
  const value: ConfigValue | undefined = file === undefined ? undefined : await configValueOf(file, cwd);
  const request: Request = await readCommand(args, cwd, value);
  if (request.command?.kind === "generate") return buildOf(request.command.config, request, value, []);
  // A project without a config need not have any mapping.
  const diagnostics = request.diagnostics.filter(({ place }) => file !== undefined || place !== undefined);
  return { value, files: [], diagnostics };
}

/**
 * Builds only the mappings that can have a diagnostic in `file`, which alone has changed since `whole`.
 * It returns undefined if that could differ from a whole build.
 */
export async function partialBuild(
  { args, cwd }: RunPlace,
  whole: LintBuild,
  file: string,
): Promise<LintBuild | undefined> {
  const { value, config, dependencies }: LintBuild = whole;
  if (config === undefined || dependencies === undefined || config.plugins !== undefined) return undefined;
  if (file === slashed(value?.file ?? "") || dependencies.unimported.includes(file) || runFailureOf(whole))
    return undefined;
  const wanted: DestinationInputs[] = destinationsReaching(file, dependencies.destinations);
  const kept: Mapping[] = wanted.flatMap(({ mappings }) => mappings.flatMap((index) => config.mappings[index] ?? []));
  // The first mapping is read in any case, since a run without one is refused.
  const declaring: string[] = [...config.mappings.slice(0, 1), ...kept].map(declaringFileOf);
  const request: Request = await readCommand(args, cwd, value, new Set([file, ...declaring]));
  if (request.command?.kind !== "generate") {
    const failed: LintBuild = { value, files: [], diagnostics: request.diagnostics };
    return runFailureOf(failed) ? undefined : failed;
  }
  const places: Set<string> = new Set(kept.map(({ place }) => placeKey(place)));
  const mappings: Mapping[] = request.command.config.mappings.filter(
    (mapping) => declaringFileOf(mapping) === file || places.has(placeKey(mapping.place)),
  );
  if (mappings.length === 0) return { value, files: [], diagnostics: request.diagnostics };
  const locations: string[] = dependencies.destinations.flatMap((destination) => destination.locations);
  const part: LintBuild = await buildOf({ ...request.command.config, mappings }, request, value, locations);
  // A new import or a new destination can bring in mappings that were left out.
  const [paths, reached] = [new Set(wanted.map(({ path }) => path)), new Set(wanted.flatMap(({ files }) => files))];
  const isWithin = ({ path, files }: DestinationInputs): boolean =>
    paths.has(path) && files.every((one) => reached.has(one));
  return part.dependencies?.destinations.every(isWithin) && !runFailureOf(part) ? part : undefined;
}

/** The first error that no source file would show, such as one in the config. */
export function runFailureOf({ diagnostics, value }: LintBuild): Diagnostic | undefined {
  return diagnostics.find(
    ({ severity, place }) =>
      severity === "error" && (place === undefined || place.file === value?.file || !isTypeScriptFile(place.file)),
  );
}

export function declaringFileOf({ place }: Mapping): string {
  return slashed(place?.file ?? "");
}

async function buildOf(
  config: RunConfig,
  { diagnostics, project }: Request,
  value: ConfigValue | undefined,
  locations: readonly string[],
): Promise<LintBuild> {
  const converters: Build = (await loadGenerator()).buildFiles(config, { project, locations });
  const build: Build = (await converters.withGenerated?.()) ?? converters;
  const built: BuiltRun = builtBy(config, build.files, [...diagnostics, ...build.diagnostics]);
  return { value, config, files: built.files, diagnostics: built.diagnostics, dependencies: build.dependencies([]) };
}

/** The destinations that read the file, and those whose converters they could call. */
function destinationsReaching(file: string, all: readonly DestinationInputs[]): DestinationInputs[] {
  const reading: DestinationInputs[] = all.filter(({ files }) => files.includes(file));
  if (reading.length === 0) return [];
  const wanted: Set<DestinationInputs> = new Set([...reading, ...all.filter(({ namesFunctions }) => namesFunctions)]);
  // Each round but the last adds a destination.
  for (let size: number = 0; size < wanted.size;) {
    size = wanted.size;
    const reached: Set<string> = new Set([...wanted].flatMap(({ files }) => files));
    for (const one of all)
      if (one.calledThrough.some((through) => through.every((path) => reached.has(path)))) wanted.add(one);
  }
  return [...wanted];
}
