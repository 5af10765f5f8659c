import { dirname } from "node:path";
import { type Destination, destinationsOf, emitFile, nameConverters, type Surroundings } from "../emit/emit.js";
import type { Extension } from "../emit/specifier.js";
import { type RunConfig, type Source, STDOUT } from "../model/config.js";
import { collector, type Detail, type Diagnostic, hasErrors, type Place } from "../model/diagnostic.js";
import type { Footprint } from "../model/footprint.js";
import type { OutputFile } from "../model/output.js";
import type { Converter, Plan } from "../model/plan.js";
import { stepsOf } from "../model/walk.js";
import { planMappings } from "../plan/plan.js";
import { outsideRules } from "../plugin/rules.js";
import { Views } from "../plugin/views.js";
import { isInternalFile } from "../read/models/probe.js";
import { Project } from "../read/project/project.js";
import { type Lookups, readProject, type ReadProject } from "../read/read.js";
import { isTypeScriptFile, manifestAbove, slashed } from "../support/paths.js";
import { BuiltInCopies } from "../write/built-in-copies.js";
import { pluginFiles, unsettled } from "./plugin-files.js";

export { importExtensionFor } from "../read/read.js";

export interface Build {
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
  readonly plan: Plan;
  /** The name of each exported converter. */
  readonly names: ReadonlyMap<Converter, string>;
  /** Every file whose content the result depends on. */
  readonly inputs: readonly string[];
  /** This is computed on demand, since it lists directories and only a watch needs it. */
  readonly lookups: () => Lookups;
  readonly footprint: () => Footprint;
  /** It is set if the run has generators, which may be async. It returns the build with their files. */
  readonly withGenerated?: (() => Promise<Build>) | undefined;
}

export interface BuildOptions {
  /** Is told the name of each stage as it starts. */
  readonly progress?: ((stage: string) => void) | undefined;
  /** The project, if a scan has opened it already. */
  readonly project?: Project | undefined;
  /** The modules that plug-ins have called in an earlier attempt. */
  readonly modules?: readonly Source[] | undefined;
  /** What the generators have returned in an earlier attempt. */
  readonly generated?: EarlierOutput | undefined;
  /** For a build of only some mappings: the destinations of all, which settle where the built-ins are copied to. */
  readonly locations?: readonly string[] | undefined;
}

interface EarlierOutput {
  readonly files: readonly OutputFile[];
  readonly attempts: number;
}

/** A generator's file may be imported by the input of another, but such chains are short. */
const MAX_ATTEMPTS: number = 4;

/** Reads, plans, emits and type-checks. It writes nothing. */
export function buildFiles(
  config: RunConfig,
  { progress = (): void => {}, project: opened, modules = [], generated, locations = [] }: BuildOptions = {},
): Build {
  const { diagnostics, report: collect } = collector();
  const report = (diagnostic: Diagnostic): void => collect(withoutInternalPlaces(diagnostic));
  const mappings: string = config.mappings.length === 1 ? "1 mapping" : `${config.mappings.length} mappings`;
  progress(`[1/3] Reading the models of ${mappings}`);
  const project: ReadProject = readProject(
    config,
    report,
    generated ? projectWith(config, generated) : opened,
    modules,
  );
  const { loaded = [], directory = config.cwd } = config.plugins ?? {};
  const views: Views = new Views(project.access, directory);
  const missing: Source[] = [];
  progress(`[2/3] Planning ${mappings}`);
  const plan: Plan = planMappings(project, report, outsideRules(loaded, project.access, views, missing));
  // Which modules a rule calls shows only when it is asked, and a program cannot take in more files.
  const added: Source[] = missing.filter(
    (one) => !modules.some(({ text, base }) => text === one.text && base === one.base),
  );
  if (added.length > 0) return buildFiles(config, { progress, modules: [...modules, ...added], generated });
  const destinations: Destination[] = destinationsOf(plan);
  const names = nameConverters(destinations, packageOf, report);
  progress("[3/3] Type-checking the converters");
  const files: OutputFile[] = hasErrors(diagnostics)
    ? []
    : render(config, project, plan, names, destinations, locations, report);
  const { lookups, footprint } = project;
  const check = (all: readonly OutputFile[]): void =>
    project.check(all.map((file) => located(file, destinations))).forEach(report);
  const built = (all: readonly OutputFile[]): Build => {
    if (all.length > 0 && !hasErrors(diagnostics)) check(all);
    // Printed code comes without its copies of the built-ins.
    const isPrinted: boolean = destinations.every(({ path }) => path === STDOUT);
    return {
      files: all.filter(({ kind }) => !isPrinted || kind !== "built-in"),
      diagnostics,
      plan,
      names,
      inputs: project.inputs(),
      lookups,
      footprint,
    };
  };
  const { plugins } = config;
  if (plugins === undefined || loaded.every(({ generators }) => generators.length === 0)) return built(files);
  const withGenerated = async (): Promise<Build> => {
    const surroundings: Surroundings = {
      extensionFor: ({ location }) => project.importExtensionAt(location),
      packageOf,
      builtInFile: () => undefined,
    };
    const own: OutputFile[] = await pluginFiles(plugins, project, views, files, surroundings, report);
    const attempts: number = (generated?.attempts ?? 0) + 1;
    const outdated: OutputFile | undefined = own.find(
      ({ path, content }) => isTypeScriptFile(path) && project.access.project.hasOutdated(slashed(path), content),
    );
    // A model may import what a generator writes, and then the converters must be planned from the new text.
    if (outdated !== undefined && attempts < MAX_ATTEMPTS) {
      const again: Build = buildFiles(config, { progress, modules, generated: { files: own, attempts } });
      return (await again.withGenerated?.()) ?? again;
    }
    if (outdated !== undefined) report(unsettled(outdated));
    return built([...files, ...own]);
  };
  return { files, diagnostics, plan, names, inputs: project.inputs(), lookups, footprint, withGenerated };
}

function projectWith({ cwd, tsconfig }: RunConfig, { files }: EarlierOutput): Project {
  const project: Project = new Project(cwd, tsconfig);
  for (const { path, content } of files) if (isTypeScriptFile(path)) project.files.assume(slashed(path), content);
  return project;
}

/** Printed code is checked in the place where it would be. */
function located(file: OutputFile, destinations: readonly Destination[]): OutputFile {
  return file.path === STDOUT
    ? { ...file, path: destinations.find(({ path }) => path === STDOUT)?.location ?? file.path }
    : file;
}

function pluginsIn({ converters }: Destination): string[] {
  return [
    ...new Set(converters.flatMap(stepsOf).flatMap((step) => (step.kind === "function" ? (step.plugin ?? []) : []))),
  ];
}

function withoutInternalPlaces(diagnostic: Diagnostic): Diagnostic {
  const shown = (place: Place | undefined): Place | undefined =>
    place && isInternalFile(place.file) ? undefined : place;
  const details: Detail[] | undefined = diagnostic.details?.map((detail) => ({
    ...detail,
    place: shown(detail.place),
  }));
  return { ...diagnostic, place: shown(diagnostic.place), details };
}

function packageOf({ location }: Destination): string {
  return slashed(dirname(manifestAbove(location) ?? location));
}

function render(
  config: RunConfig,
  project: ReadProject,
  plan: Plan,
  names: ReadonlyMap<Converter, string>,
  destinations: readonly Destination[],
  locations: readonly string[],
  report: (diagnostic: Diagnostic) => void,
): OutputFile[] {
  const first: Destination | undefined = destinations.find(({ path }) => path !== STDOUT) ?? destinations[0];
  if (first === undefined) return [];
  const copies: BuiltInCopies = new BuiltInCopies(
    config,
    [...locations, ...[first, ...destinations].map(({ location }) => location)],
    report,
  );
  const extensionAt = (file: string, { converters }: Destination): Extension => {
    const given = converters
      .map(({ mapping }) => mapping.options.importExtension)
      .find((extension) => extension !== undefined);
    return given === undefined ? project.importExtensionAt(file) : given === "none" ? "" : `.${given}`;
  };
  const surroundings: Surroundings = {
    extensionFor: (destination) => extensionAt(destination.location, destination),
    packageOf,
    builtInFile: ({ location }, name) => copies.fileFor(location, name),
  };
  const files = destinations.map((destination): OutputFile => ({
    path: destination.path,
    content: emitFile(plan, names, destination, surroundings),
    kind: "converters",
    plugins: pluginsIn(destination),
  }));
  const builtIns: OutputFile[] = copies.files((file, user) =>
    extensionAt(file, destinations.find(({ location }) => location === user) ?? first),
  );
  return [...files, ...builtIns];
}
