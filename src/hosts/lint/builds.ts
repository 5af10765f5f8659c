// The builds that a lint rests on. None of them writes a file.
import { type BuiltRun, builtBy } from "../../cache/cache.js";
import { configFileOf, parseCommandLine, readCommand, type Request } from "../../cli/command.js";
import { configuring, loadGenerator } from "../../cli/generation.js";
import type { Mapping, RunConfig } from "../../model/config.js";
import { type Diagnostic, hasErrors } from "../../model/diagnostic.js";
import type { Build } from "../../run/generate.js";
import type { Configure, Rebuilt } from "../../run/incremental.js";
import type { BuildMemory } from "../../run/memory.js";
import { mayDeclareMappings } from "../../scan/complete.js";
import { configValueOf } from "../../scan/load.js";
import type { ConfigValue } from "../../scan/reads.js";
import { groupBy } from "../../support/collections.js";
import { isTypeScriptFile, slashed } from "../../support/paths.js";
import type { RunPlace } from "../run-place.js";

/** What is kept of a build. It is plain data, so that the compiler's program can be freed. */
export interface LintBuild extends Pick<BuiltRun, "files" | "diagnostics"> {
  readonly value: ConfigValue | undefined;
  /** It is undefined if the settings have an error. */
  readonly config?: RunConfig;
  /** The mappings that go to each output. */
  readonly destinations?: ReadonlyMap<string, readonly Mapping[]>;
}

export interface WholeLintBuild extends LintBuild {
  readonly memory?: BuildMemory | undefined;
  /** The files that the compiler has loaded. */
  readonly loaded?: Iterable<string> | undefined;
}

export async function wholeBuild({ args, cwd }: RunPlace): Promise<WholeLintBuild> {
  const file: string | undefined = configFileOf(parseCommandLine(args, cwd));
  if (file === undefined && !mayDeclareMappings(cwd)) return { value: undefined, files: [], diagnostics: [] };
  const value: ConfigValue | undefined = file === undefined ? undefined : await configValueOf(file, cwd);
  const { command, diagnostics, project: opened, scan }: Request = await readCommand(args, cwd, value);
  if (command?.kind !== "generate") {
    // A project without a config need not have any mapping.
    const placed = diagnostics.filter(({ place }) => file !== undefined || place !== undefined);
    return { value, files: [], diagnostics: placed, loaded: opened?.loaded };
  }
  const { config } = command;
  const project = opened ?? new (await import("../../read/project/project.js")).Project(cwd, config.tsconfig);
  const converters: Build = (await loadGenerator()).buildFiles(config, { project, scan });
  const build: Build = (await converters.withGenerated?.()) ?? converters;
  return { ...lintBuildOf({ config, diagnostics, build }, value), memory: build.memory(), loaded: project.loaded };
}

/** Builds what an edit of `file` since `whole` bears on. It returns undefined if only a whole build would be right. */
export async function partialBuild(
  { args, cwd }: RunPlace,
  { memory, value }: WholeLintBuild,
  file: string,
): Promise<LintBuild | undefined> {
  if (memory === undefined || file === slashed(value?.file ?? "")) return undefined;
  let refused: LintBuild | undefined;
  const configure: Configure = async (rescan) => {
    const configured = await configuring(args, cwd, value)(rescan);
    if (hasErrors(configured.diagnostics)) refused = { value, files: [], diagnostics: configured.diagnostics };
    return configured;
  };
  const { rebuild } = await import("../../run/incremental.js");
  // Text that is being typed mostly has errors, and only those in its own file are shown.
  const part = await rebuild(memory, [{ topic: "bytes", path: file }], configure, { keepsErrors: true });
  const build: LintBuild | undefined = part === undefined ? refused : lintBuildOf(part, value, memory);
  return build && runFailureOf(build) === undefined ? build : undefined;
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

function lintBuildOf(
  { config, diagnostics, build }: Omit<Rebuilt, "build"> & { readonly build: Build },
  value: ConfigValue | undefined,
  earlier?: BuildMemory,
): LintBuild {
  const built: BuiltRun = builtBy(config, build.files, [...diagnostics, ...build.diagnostics]);
  const planned = groupBy(
    new Set(build.plan.converters.map(({ mapping }) => mapping)),
    ({ destination }) => destination,
  );
  const destinations: Map<string, Mapping[]> = new Map();
  // A part has not planned every destination, and each mapping keeps its position.
  for (const { path, mappings } of earlier?.dependencies.destinations ?? [])
    destinations.set(
      path,
      mappings.flatMap((position) => config.mappings[position] ?? []),
    );
  for (const [path, mappings] of planned)
    destinations.set(
      path,
      mappings.map((mapping) => mapping.config),
    );
  return { value, config, destinations, files: built.files, diagnostics: built.diagnostics };
}
