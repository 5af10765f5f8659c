import type { ts } from "../compiler/compiler.js";
import {
  type Mapping,
  type MappingOptions,
  type ModelRequest,
  type RunConfig,
  type Source,
  STDOUT,
} from "../model/config.js";
import type { Dependencies, Opening, Ties } from "../model/dependencies.js";
import type { Diagnostic, Report } from "../model/diagnostic.js";
import type { ConversionFunction, FunctionSource } from "../model/function.js";
import type { OutputFile } from "../model/output.js";
import type { Model, Reading, ReadMapping } from "../model/reading.js";
import { cached, isDefined } from "../support/collections.js";
import { isInPackage, slashed } from "../support/paths.js";
import { checkOutput } from "./check.js";
import { dependenciesAfterPart, dependenciesOf, type ReadFiles, type SearchedMapping } from "./dependencies.js";
import { defaultDestination } from "./destination.js";
import { functionsIn } from "./functions/discover.js";
import { unwrappersOf, withUnwrapped } from "./functions/unwrap.js";
import { type FoundMapper, mappersIn } from "./mappers/find.js";
import { readMapper, type ReadMapper } from "./mappers/mapper.js";
import { type LoadedModels, type Loading, loadModels } from "./models/models.js";
import { missingSource, prepareSearch, type Search } from "./models/request.js";
import { listedSources, optionsFor } from "./models/several.js";
import { createOracle } from "./oracle.js";
import { Files } from "./project/files.js";
import { BUILT_INS_INDEX, type Project } from "./project/project.js";
import { linkSiblings } from "./project/siblings.js";
import { type Listing, Sources } from "./project/sources.js";
import { Survey } from "./project/survey.js";
import { type ImportExtension, type Tsconfig, Tsconfigs } from "./project/tsconfig.js";
import type { TypeContext } from "./types/context.js";
import type { Symbols } from "./types/symbols.js";
import { join } from "node:path";

/** What was read, and what the later stages still need to ask of the project. */
export interface ReadProject extends Reading {
  importExtensionAt(file: string): ImportExtension;
  check(files: readonly OutputFile[]): Diagnostic[];
  /** Returns undefined if they cannot be told. After a part, they are still those of the whole run. */
  dependencies(ties: Ties): Dependencies | undefined;
  /** What the view for plug-ins is made from. */
  readonly access: ProgramAccess;
}

export interface ProgramAccess {
  readonly project: Project;
  readonly sources: Sources;
  readonly program: ts.Program;
  readonly symbols: Symbols;
  readonly context: TypeContext;
  /** The scanned files that may hold the tag of a generator. */
  readonly annotated: readonly string[];
}

/** Some mappings of a run, which an earlier build has read as a whole. */
export interface RunPart {
  /** Their positions in the config. */
  readonly positions: ReadonlySet<number>;
  readonly dependencies: Dependencies;
}

/** The project may be as a scan has left it. It serves one run, since it remembers what it has read. */
export function readProject(
  config: RunConfig,
  report: Report,
  project: Project,
  modules: readonly Source[],
  part?: RunPart,
): ReadProject {
  const opening: Opening | undefined = part?.dependencies.opening;
  const positions: Map<Mapping, number> = new Map(config.mappings.map((mapping, position) => [mapping, position]));
  const wanted: Mapping[] = config.mappings.filter((_, position) => part?.positions.has(position) ?? true);
  const sources: Sources = new Sources(project, namedDestinations(config));
  const survey: Survey = new Survey(project.files, opening?.names);
  for (const { destination } of config.mappings)
    if (destination !== undefined) project.files.addDestination(slashed(destination));

  const searches: Map<ModelRequest, Search> = new Map();
  // Listing a package makes it known to the imports of every destination.
  if (part !== undefined)
    for (const request of config.mappings.flatMap(requestsOf)) for (const one of request.sources) sources.list(one);
  for (const request of wanted.flatMap(requestsOf)) {
    const search: Search | undefined = prepareSearch(request, sources, survey, report);
    if (search !== undefined) searches.set(request, search);
  }
  const functionSources: Source[] = [...new Set(config.mappings.flatMap(({ functions }) => functions))];
  for (const source of functionSources) {
    if (sources.list(source) === undefined)
      report(missingSource("bad-config", source, "a source of conversion functions"));
  }

  const annotated: string[] = annotatedFiles(config, project, sources);
  const files: string[] = [
    ...wanted.flatMap(({ declaration }) => declaration?.file ?? []),
    ...[...searches.values()].flatMap((search) => search.files),
    ...[...functionSources, ...modules].flatMap((source) => sources.list(source)?.files ?? []),
    ...annotated,
  ];
  const loading: Loading = loadingFor(config, { project, sources, survey }, [...new Set(files)], opening, report);
  const loaded: LoadedModels = loadModels(loading, [...searches.values()], report);
  const { models, shapes, symbols } = loaded;
  const modelFor = (request: ModelRequest): Model | undefined => {
    const search: Search | undefined = searches.get(request);
    return search && models.get(search);
  };

  const mapperOf = mapperReader(project, loaded, report);
  const located = wanted.flatMap((mapping: Mapping): Omit<ReadMapping, "unwrappers">[] => {
    const read: ReadMapper | undefined = mapping.declaration
      ? mapperOf(mapping)
      : listedModels(mapping, modelFor, report);
    if (read === undefined) return [];
    const { from, to } = read;
    const isNamed: boolean = mapping.destination !== undefined && mapping.destination !== STDOUT;
    const location: string =
      (isNamed && mapping.destination) || defaultDestination(project, symbols, mapping, from, to);
    project.files.addDestination(slashed(location));
    const functions: FunctionSource[] =
      read.functions.length === 0 ? [] : [{ alias: undefined, functions: read.functions }];
    const options: MappingOptions = optionsFor(mapping, read, report);
    const destination: string = mapping.destination ?? location;
    const isLoose: boolean = project.tsconfigs.isLoose(location);
    return [{ ...read, config: mapping, options, place: mapping.place, location, destination, functions, isLoose }];
  });

  for (const { path } of part?.dependencies.destinations ?? []) project.files.addDestination(slashed(path));

  // Only now are all destinations known, whose old converters must not count as functions.
  const found: Map<Listing, ConversionFunction[]> = new Map();
  const functionsOf = (source: Source): FunctionSource => {
    const listing: Listing = sources.list(source) ?? { files: [] };
    return {
      alias: source.alias,
      functions: cached(found, listing, () => functionsIn(project, shapes, symbols, listing)),
    };
  };
  const loadedFiles: Set<string> = new Set(project.loaded);
  const readFiles = (): ReadFiles => ({
    project,
    survey,
    mappings: located.map((read): SearchedMapping => ({
      ...read,
      position: positions.get(read.config) ?? -1,
      searched: read.config.declaration
        ? [read.config.declaration.file]
        : requestsOf(read.config).flatMap((request) => searches.get(request)?.files ?? []),
    })),
    loaded: loadedFiles,
    functions: functionSources.flatMap((source) => sources.list(source)?.files ?? []),
    files: [...new Set(files)],
    roots: loading.roots,
  });
  return {
    mappings: located.map((read): ReadMapping => {
      const all: FunctionSource[] = [...read.config.functions.map(functionsOf), ...read.functions];
      const unwrappers: ConversionFunction[] = unwrappersOf(read.config, all, report);
      const functions = all.map((source) => ({
        ...source,
        functions: withUnwrapped(shapes, source.functions, unwrappers),
      }));
      return { ...read, functions, unwrappers };
    }),
    types: createOracle(project, shapes, symbols),
    access: { project, sources, program: loaded.program, symbols, context: shapes, annotated },
    importExtensionAt: (file) => project.tsconfigs.ownerOf(file).importExtension,
    check: (output) => checkOutput(loading, loaded.program, output),
    isPart: part !== undefined,
    dependencies: (ties): Dependencies | undefined => {
      if (shapes.hasSearchedAllFiles || symbols.hasSearchedAllFiles) return undefined;
      return part ? dependenciesAfterPart(readFiles(), ties, part.dependencies) : dependenciesOf(readFiles(), ties);
    },
  };
}

function annotatedFiles({ plugins }: RunConfig, { files }: Project, sources: Sources): string[] {
  const tags: string[] =
    plugins?.loaded.flatMap(({ generators }) => generators.map(({ tag }) => tag.toLowerCase())) ?? [];
  const scanned =
    tags.length === 0 ? [] : (plugins?.scanned.flatMap((source) => sources.list(source)?.files ?? []) ?? []);
  return [...new Set(scanned)].filter((file): boolean => {
    const text: string = files.isGenerated(file) ? "" : (files.text(file) ?? "").toLowerCase();
    // A decorator may be reached through a namespace, as in `@tools.Mock()`.
    return tags.some((tag) => text.includes(`@${tag}`) || (/@\w+\./.test(text) && text.includes(`.${tag}`)));
  });
}

/** Returns the models that have to be searched for. A mapper's file has found its own. */
function requestsOf({ declaration, from, others, to }: Mapping): ModelRequest[] {
  return declaration === undefined ? [to, from, ...others] : [];
}

function listedModels(
  mapping: Mapping,
  modelFor: (request: ModelRequest) => Model | undefined,
  report: Report,
): ReadMapper | undefined {
  const to: Model | undefined = modelFor(mapping.to);
  const sources = [mapping.from, ...mapping.others].map(modelFor);
  if (to === undefined || !sources.every(isDefined) || sources[0] === undefined) return undefined;
  const from = sources.length > 1 ? listedSources(mapping, sources, report) : { from: sources[0] };
  return from && { ...from, to, computed: { direct: [], inverse: [] }, functions: [] };
}

function mapperReader(
  project: Project,
  { program, shapes }: LoadedModels,
  report: Report,
): (mapping: Mapping) => ReadMapper | undefined {
  const byFile: Map<string, FoundMapper[]> = new Map();
  return (mapping: Mapping): ReadMapper | undefined => {
    const { file = "", exported } = mapping.declaration ?? {};
    const found = cached(byFile, file, () => mappersIn(project, program, file, report)).find(
      (one) => one.exported === exported,
    );
    if (found !== undefined) return readMapper(shapes, mapping, found, report);
    const message: string = "this mapper changed while it was being read";
    return void report({
      code: "broken-source",
      severity: "error",
      message,
      place: mapping.place,
      help: "run datamapper again",
    });
  };
}

export function importExtensionFor(directory: string, tsconfig: string | undefined): ImportExtension {
  return new Tsconfigs(new Files(), tsconfig).ownerOf(join(directory, "index.ts")).importExtension;
}

/** Whether the code in this directory is compiled without `strictNullChecks`. */
export function isLooseAt(directory: string): boolean {
  return new Tsconfigs(new Files(), undefined).isLoose(join(directory, "index.ts"));
}

function namedDestinations({ mappings }: RunConfig): string[] {
  return mappings
    .map(({ destination }) => destination)
    .filter(isDefined)
    .filter((path) => path !== STDOUT);
}

/** The files that a run needs, and the settings that it reads them with. */
function loadingFor(
  config: RunConfig,
  { project, sources, survey }: { project: Project; sources: Sources; survey: Survey },
  own: readonly string[],
  opening: Opening | undefined,
  report: Report,
): Loading {
  const files: readonly string[] = opening?.files ?? own;
  const destinations: string[] = namedDestinations(config);
  const anchors: string[] = [...destinations, ...files.filter((file) => !isInPackage(file))];
  if (anchors.length === 0) anchors.push(join(config.cwd, "index.ts"));
  const configs: Tsconfig[] = [...new Set(anchors.map((anchor) => project.tsconfigs.ownerOf(anchor)))];
  const main: Tsconfig = configs.find(({ path }) => path !== undefined) ?? project.tsconfigs.ownerOf(anchors[0] ?? "");
  main.problems.forEach(report);

  const searched = (): readonly string[] =>
    [
      ...new Set(config.mappings.flatMap(({ from, to }) => [...from.sources, ...to.sources].map(({ base }) => base))),
    ].flatMap((base) => sources.list({ text: ".", base })?.files ?? []);
  const homes: string[] =
    destinations.length === config.mappings.length ? destinations : [...anchors, join(config.cwd, "index.ts")];
  const entries: string[] = linkSiblings(project, files, homes);
  if (opening !== undefined) {
    const needed: Set<string> = new Set([...own, ...opening.essential]);
    return { project, survey, main, homes, roots: opening.roots.filter((file) => needed.has(file)) };
  }
  const members: Set<string> = new Set(
    main.path === undefined ? searched() : configs.flatMap(({ fileNames }) => [...fileNames]),
  );
  return { project, survey, main, homes, roots: [...files, ...entries, ...survey.ambient(members), BUILT_INS_INDEX] };
}
