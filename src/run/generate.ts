import { type Destination, destinationsOf, nameConverters, type Surroundings } from "../emit/emit.js";
import { type RunConfig, type RunPlugins, type Source, STDOUT } from "../model/config.js";
import { collector, type Detail, type Diagnostic, hasErrors, type Place, type Report } from "../model/diagnostic.js";
import type { Coverage, OutputFile } from "../model/output.js";
import type { Converter, Plan } from "../model/plan.js";
import { planMappings, type TiedPlan } from "../plan/plan.js";
import { outsideRules } from "../plugin/rules.js";
import { Views } from "../plugin/views.js";
import { isInternalFile } from "../read/models/probe.js";
import { Project } from "../read/project/project.js";
import { readProject, type ReadProject, type RunPart } from "../read/read.js";
import type { ScanRecord } from "../scan/reads.js";
import { isTypeScriptFile, slashed } from "../support/paths.js";
import { type BuildMemory, fingerprintOf } from "./memory.js";
import { canBeSplit } from "./splitting.js";
import { pluginFiles, unsettled } from "./plugin-files.js";
import { NOTHING_RENDERED, packageOf, render, type Rendering } from "./render.js";

export { importExtensionFor, isLooseAt } from "../read/read.js";

export interface Build {
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
  readonly plan: Plan;
  /** The name of each exported converter. */
  readonly names: ReadonlyMap<Converter, string>;
  /** It names every destination, also those that a build of only some mappings has left out. */
  readonly coverage?: Coverage | undefined;
  /** Works out what a later build needs to repeat only a part. It returns undefined if that has to be whole. */
  readonly memory: () => BuildMemory | undefined;
  /** It is set if the run has generators, which may be async. It returns the build with their files. */
  readonly withGenerated?: (() => Promise<Build>) | undefined;
}

export interface BuildOptions {
  /** Is told the name of each stage as it starts. */
  readonly progress?: ((stage: string) => void) | undefined;
  /** The project, if a scan has opened it already. */
  readonly project?: Project | undefined;
  /** What that scan has found, for the build's memory. */
  readonly scan?: ScanRecord | undefined;
  /** The mappings to build, and the rendering that the other destinations are taken from. */
  readonly part?: (RunPart & Rendering) | undefined;
}

/** One reading of the project, and what was planned and rendered from it. */
interface Pass extends Omit<Build, "withGenerated"> {
  readonly project: ReadProject;
  readonly views: Views;
  readonly destinations: readonly Destination[];
  /** The modules that the rules of plug-ins call. */
  readonly modules: readonly Source[];
  readonly report: Report;
}

/** A round finds the modules that rules call at one more depth of nested steps. */
const MAX_MODULE_ROUNDS: number = 100;
/** A generator's file may be imported by the input of another, but such chains are short. */
const MAX_GENERATOR_ROUNDS: number = 4;

/** Reads, plans, emits and type-checks. It writes nothing. */
export function buildFiles(config: RunConfig, options: BuildOptions = {}): Build {
  const pass: Pass = passWithModules(config, options, [], []);
  const { plugins } = config;
  if (!plugins?.loaded.some(({ generators }) => generators.length > 0)) return checked(pass, pass.files);
  const withGenerated = (): Promise<Build> => settleGenerators(config, plugins, pass, options);
  return { ...buildOf(pass, pass.files), withGenerated };
}

/** Which modules a rule calls shows only when it is asked, and a program cannot take in more files. */
function passWithModules(
  config: RunConfig,
  { progress = (): void => {}, project: opened, scan, part }: BuildOptions,
  known: readonly Source[],
  generated: readonly OutputFile[],
): Pass {
  const count: number = part?.positions.size ?? config.mappings.length;
  const mappings: string = count === 1 ? "1 mapping" : `${count} mappings`;
  const { loaded = [], directory = config.cwd } = config.plugins ?? {};
  const modules: Source[] = [...known];
  for (let round: number = 1; ; round++) {
    const { diagnostics, report: collect } = collector();
    const report: Report = (diagnostic) => collect(withoutInternalPlaces(diagnostic));
    progress(`[1/3] Reading the models of ${mappings}`);
    const unread: Project = (round === 1 && opened) || projectWith(config, generated);
    const project: ReadProject = readProject(config, report, unread, modules, part);
    const views: Views = new Views(project.access, directory);
    const missing: Source[] = [];
    progress(`[2/3] Planning ${mappings}`);
    const plan: TiedPlan = planMappings(project, report, outsideRules(loaded, project.access, views, missing));
    const added = missing.filter((one) => !modules.some(({ text, base }) => text === one.text && base === one.base));
    modules.push(...added);
    if (added.length > 0 && round < MAX_MODULE_ROUNDS) continue;
    if (added.length > 0) {
      const message: string = `the rules of the plug-ins still call new modules after ${MAX_MODULE_ROUNDS} rounds`;
      report({ code: "limit", severity: "error", message, help: "let a rule call the same module each time" });
    }
    const destinations: Destination[] = destinationsOf(plan);
    const names = nameConverters(destinations, packageOf, report);
    progress("[3/3] Type-checking the converters");
    const { files, rendered }: Rendering = hasErrors(diagnostics)
      ? NOTHING_RENDERED
      : render(config, project, plan, names, destinations, part ?? NOTHING_RENDERED, report);
    const memory = (): BuildMemory | undefined => {
      const ties = canBeSplit(config, destinations, diagnostics) ? plan.ties() : undefined;
      const dependencies = ties && project.dependencies(ties);
      return dependencies && { dependencies, fingerprint: fingerprintOf(config), rendered, diagnostics, files, scan };
    };
    const all: string[] = [
      ...(part?.dependencies.destinations ?? []).map(({ path }) => path),
      ...destinations.map(({ location }) => location),
    ];
    const coverage: Coverage | undefined =
      config.covers === undefined ? undefined : { origin: config.covers, destinations: all };
    return { files, diagnostics, plan, names, coverage, memory, project, views, destinations, modules, report };
  }
}

/** A model may import what a generator writes, and then the converters must be planned from the new text. */
async function settleGenerators(
  config: RunConfig,
  plugins: RunPlugins,
  first: Pass,
  { progress }: BuildOptions,
): Promise<Build> {
  for (let pass: Pass = first, round: number = 1; ; round++) {
    const { project, views, files, modules, report } = pass;
    const surroundings: Surroundings = {
      extensionFor: ({ location }) => project.importExtensionAt(location),
      packageOf,
      builtInFile: () => undefined,
    };
    const own: OutputFile[] = await pluginFiles(plugins, project, views, files, surroundings, report);
    const outdated: OutputFile | undefined = own.find(
      ({ path, content }) => isTypeScriptFile(path) && project.access.project.hasOutdated(slashed(path), content),
    );
    if (outdated === undefined || round === MAX_GENERATOR_ROUNDS) {
      if (outdated !== undefined) report(unsettled(outdated));
      return checked(pass, [...files, ...own]);
    }
    pass = passWithModules(config, { progress }, modules, own);
  }
}

function checked(pass: Pass, files: readonly OutputFile[]): Build {
  const { project, destinations, diagnostics, report } = pass;
  // A file that is kept from an earlier build was checked then.
  const planned: Set<string> = new Set(destinations.map(({ path }) => path));
  const fresh: OutputFile[] = files.filter(({ kind, path }) => kind !== "converters" || planned.has(path));
  if (fresh.length > 0 && !hasErrors(diagnostics))
    project.check(fresh.map((file) => located(file, destinations))).forEach(report);
  // Printed code comes without its copies of the built-ins.
  const isPrinted: boolean = destinations.every(({ path }) => path === STDOUT);
  return buildOf(pass, isPrinted ? files.filter(({ kind }) => kind !== "built-in") : files);
}

function buildOf({ diagnostics, plan, names, coverage, memory }: Pass, files: readonly OutputFile[]): Build {
  return { files, diagnostics, plan, names, coverage, memory };
}

function projectWith({ cwd, tsconfig }: RunConfig, generated: readonly OutputFile[]): Project {
  const project: Project = new Project(cwd, tsconfig);
  for (const { path, content } of generated) if (isTypeScriptFile(path)) project.files.assume(slashed(path), content);
  return project;
}

/** Printed code is checked in the place where it would be. */
function located(file: OutputFile, destinations: readonly Destination[]): OutputFile {
  return file.path === STDOUT
    ? { ...file, path: destinations.find(({ path }) => path === STDOUT)?.location ?? file.path }
    : file;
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
