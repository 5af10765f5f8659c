import { isDeepStrictEqual } from "node:util";
import type { Mapping } from "../model/config.js";
import type { Dependencies, DestinationInputs, Opening, Ties } from "../model/dependencies.js";
import { isGenericMapping, type ReadMapping } from "../model/reading.js";
import { lineageOf, membersOf, type Shape } from "../model/shape.js";
import { groupBy } from "../support/collections.js";
import { importersOf, importClosure } from "../support/import-graph.js";
import { isInPackage, isTypeScriptFile, slashed } from "../support/paths.js";
import { essentialRoots } from "./project/essential.js";
import type { Files } from "./project/files.js";
import type { Project } from "./project/project.js";
import { Survey } from "./project/survey.js";

const NAMED_FUNCTION: RegExp = /\bfunc-?(?:to|from)\b/i;
const IMPORT_LIKE: RegExp = /\b(?:from|import|require)[\s(]*["'][^"'\n]*|\/\/\/\s*<.*|resolution-mode.*/g;

export interface SearchedMapping extends Omit<ReadMapping, "unwrappers"> {
  readonly position: number;
  /** The file of its mapper, or those that were searched for its models. */
  readonly searched: readonly string[];
}

/** What the reading of a project has come to. */
export interface ReadFiles extends Pick<Opening, "files" | "roots"> {
  readonly project: Project;
  readonly survey: Survey;
  readonly mappings: readonly SearchedMapping[];
  /** The files that the compiler had loaded before it checked any output. */
  readonly loaded: ReadonlySet<string>;
  /** The sources of conversion functions. */
  readonly functions: readonly string[];
}

/** Works out the dependencies of a whole build. It parses no file that the build has not parsed. */
export function dependenciesOf(read: ReadFiles, ties: Ties): Dependencies {
  const { project, survey, mappings, loaded, functions, files, roots }: ReadFiles = read;
  const { imports, resolver } = project;
  const searched: Set<string> = new Set(mappings.flatMap((mapping) => mapping.searched));
  const claimed: Set<string> = importClosure(imports, searched);
  const ambient: Set<string> = new Set(survey.ambient([...loaded].filter((file) => project.files.hasRead(file))));
  const common: string[] = [...functions, ...roots.filter((file) => !searched.has(file))];
  const shared: Set<string> = importClosure(imports, [
    ...common,
    ...ambient,
    ...[...loaded].filter((file) => !claimed.has(file)),
    // Generated code may import any type by way of a package of the workspace that exports it.
    ...[...resolver.entries.values()].flatMap(({ file }) => file ?? []),
  ]);
  const names: Opening["names"] = survey.found();
  const namesIn = groupBy(
    [...names].flatMap(([name, having]) => [...having].map((file) => ({ name, file }))),
    ({ file }) => file,
  );
  const outlined: string[] = project.files
    .pathsRead()
    .filter((file) => isTypeScriptFile(file) && !isInPackage(file) && !shared.has(file))
    .filter((file) => !project.files.isGenerated(file));
  const outlineAt = (file: string): string =>
    outlineFrom(project.files, survey, file, namesIn.get(file)?.map(({ name }) => name) ?? [], loaded.has(file));
  const own: string[] = [...loaded].filter((file) => !isInPackage(file) && project.files.hasRead(file));
  return {
    outlines: new Map(outlined.map((file) => [file, outlineAt(file)])),
    imports: new Map(own.map((file) => [file, imports.get(file) ?? new Map()])),
    destinations: destinationInputsOf(read, ties, shared),
    reserved: ties.reserved,
    opening: { names, files, roots, essential: new Set([...essentialRoots(project, roots, ambient), ...common]) },
  };
}

/** Puts what a part has shown in the place of what was known. It returns undefined if a file has other imports now. */
export function dependenciesAfterPart(read: ReadFiles, ties: Ties, earlier: Dependencies): Dependencies | undefined {
  const { project, loaded }: ReadFiles = read;
  const keepsImports = (file: string): boolean =>
    !earlier.outlines.has(file) ||
    isDeepStrictEqual([...(project.imports.get(file) ?? [])], [...(earlier.imports.get(file) ?? [])]);
  const fresh = destinationInputsOf(read, ties, { has: (file) => !earlier.outlines.has(file) });
  const byPosition = new Map(fresh.map((destination) => [destination.mappings.join(), destination]));
  const destinations = earlier.destinations.map((old): DestinationInputs => {
    const now: DestinationInputs | undefined = byPosition.get(old.mappings.join());
    // The file that imports the output may lie outside the part.
    return now === undefined ? old : { ...now, isImported: now.isImported || old.isImported };
  });
  const isInPlace: boolean =
    earlier.destinations.filter(({ mappings }) => byPosition.has(mappings.join())).length === fresh.length &&
    destinations.every(({ path }, index) => path === earlier.destinations[index]?.path);
  return isInPlace && [...loaded].every(keepsImports)
    ? { ...earlier, destinations, reserved: ties.reserved }
    : undefined;
}

/** Whether an edited file still has the model names and the imports that it had, and is no ambient or generated file. */
export function keepsOutline({ outlines, imports, opening }: Dependencies, file: string, files: Files): boolean {
  const survey: Survey = new Survey(files);
  if (!outlines.has(file) || files.text(file) === undefined || files.isGenerated(file)) return false;
  const names: string[] = survey.namesIn(file).filter((name) => opening.names.has(name));
  return (
    survey.ambient([file]).length === 0 &&
    outlines.get(file) === outlineFrom(files, survey, file, names, imports.has(file))
  );
}

/** The search for imports only spares a build that would be thrown away. The compiler's own list is compared after it. */
function outlineFrom(files: Files, survey: Survey, file: string, names: readonly string[], isLoaded: boolean): string {
  const imports: readonly string[] = (isLoaded && files.text(file)?.match(IMPORT_LIKE)) || [];
  return [...names.toSorted().map((name) => `${name} ${survey.exports(file, name)}`), ...imports].join("\n");
}

/** `shared` has the files that every destination can reach without importing them. */
function destinationInputsOf(
  { project, mappings, loaded }: ReadFiles,
  { witnesses, warned, subclassed }: Ties,
  shared: Pick<ReadonlySet<string>, "has">,
): DestinationInputs[] {
  const hasTag = (file: string): boolean =>
    !isInPackage(file) && project.files.hasRead(file) && NAMED_FUNCTION.test(project.files.text(file) ?? "");
  const hasFunctions: boolean = mappings.some(({ config }) => config.functions.length > 0);
  const nearTags: Set<string> = importersOf(project.imports, hasFunctions ? [...loaded].filter(hasTag) : []);
  const namesFunctions = ({ config, searched }: SearchedMapping): boolean =>
    config.functions.length > 0 && (namesInConfig(config) || searched.some((file) => nearTags.has(file)));
  const modelFiles = (mapping: SearchedMapping): string[] =>
    (isGenericMapping(mapping) ? [] : [mapping.from, mapping.to])
      .flatMap(({ slot }) => membersOf(slot.shape))
      .flatMap((shape) => shape.place()?.file ?? [])
      .filter((file) => !shared.has(file) && !isInPackage(file));
  return [...groupBy(mappings, ({ destination }) => destination)].map(([path, own]): DestinationInputs => {
    return {
      path,
      mappings: own.map(({ position }) => position),
      files: [...new Set(own.flatMap(({ searched }) => searched))],
      calledThrough: own.map(modelFiles),
      isImported: loaded.has(slashed(path)) || project.mayBeImported(slashed(path)),
      bases: [...new Set(own.flatMap(({ from, to }) => [from, to].flatMap(({ slot }) => baseFilesOf(slot.shape))))],
      subclassed: subclassed.get(path) ?? [],
      isAlwaysBuilt: witnesses.has(path) || own.some(namesFunctions),
      hasWarnings: warned.has(path),
    };
  });
}

function baseFilesOf(shape: Shape): string[] {
  const isClass: boolean = shape.kind === "object" && shape.class !== undefined;
  return isClass ? lineageOf(shape).map((base) => base.place()?.file ?? "") : [];
}

function namesInConfig({ options, from, to, declaration }: Mapping): boolean {
  const own = declaration?.functions ?? [];
  const hooks = [options.after, options.inverseAfter, options.construct, options.inverseConstruct];
  return (
    hooks.some((name) => name !== undefined && !own.some((fn) => fn.name === name)) ||
    [...from.fields, ...to.fields, ...own.flatMap(({ field }) => field ?? [])].some(({ value }) =>
      NAMED_FUNCTION.test(value),
    )
  );
}
