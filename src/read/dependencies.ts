import type { Mapping } from "../model/config.js";
import type { Dependencies, DestinationInputs } from "../model/inputs.js";
import type { ReadMapping } from "../model/reading.js";
import { groupBy } from "../support/collections.js";
import { isInPackage, isTypeScriptFile } from "../support/paths.js";
import { Files } from "./project/files.js";
import type { Project } from "./project/project.js";
import { outlineOf } from "./project/survey.js";

const NAMED_FUNCTION: RegExp = /\bfunc-?(?:to|from)\b.*/gi;

interface SearchedMapping extends Omit<ReadMapping, "unwrappers"> {
  readonly position: number;
  /** The files that were searched for its models. */
  readonly searched: readonly string[];
}

/** `common` are the files that every mapping reads: ambient declarations and the sources of functions. */
export function dependenciesOf(
  project: Project,
  mappings: readonly SearchedMapping[],
  common: readonly string[],
): Pick<Dependencies, "shared" | "unimported" | "destinations"> {
  const everywhere: Set<string> = withImports(project, common);
  const reaching = mappings.map((mapping) => ({
    ...mapping,
    files: [...withImports(project, mapping.searched)],
    declaredIn: [mapping.from, mapping.to]
      .flatMap(({ slot }) => slot.shape.place()?.file ?? [])
      .filter((file) => !isInPackage(file)),
  }));
  const withFunctions = reaching.filter(({ config }) => config.functions.length > 0);
  const tagFiles: Set<string> = new Set(
    [...new Set(withFunctions.flatMap(({ files }) => files))].filter(
      (file) => !isInPackage(file) && (project.files.text(file) ?? "").search(NAMED_FUNCTION) >= 0,
    ),
  );
  const hasTag = (files: readonly string[]): boolean => files.some((file) => tagFiles.has(file));
  // A tag can come to name another function, and an alias of another file's type can come to mean another pair.
  // Both concern mappings that never import the edited file.
  const farReaching = reaching.filter(
    ({ files, searched, declaredIn }) =>
      hasTag(files) || declaredIn.length < 2 || !declaredIn.every((file) => searched.includes(file)),
  );
  const used: Set<string> = new Set(reaching.flatMap(({ files }) => files));
  const unclaimed: string[] = [...project.loaded].filter((file) => !used.has(file));
  return {
    shared: [...new Set([...everywhere, ...unclaimed, ...farReaching.flatMap(({ files }) => files)])],
    unimported: [...everywhere, ...unclaimed],
    destinations: [...groupBy(reaching, ({ destination }) => destination)].map(([path, own]): DestinationInputs => ({
      path,
      mappings: own.map(({ position }) => position),
      locations: own.map(({ location }) => location),
      files: [...new Set(own.flatMap(({ files }) => files))],
      calledThrough: own.map(({ declaredIn }) => declaredIn.filter((file) => !everywhere.has(file))),
      namesFunctions: own.some(
        ({ config, files }) => config.functions.length > 0 && (namesInConfig(config) || hasTag(files)),
      ),
    })),
  };
}

/** A source file's imports, model names and named functions. Without `files`, they are read from the disk. */
export function fileOutline(
  file: string,
  modelNames: readonly string[],
  files: Files = new Files(),
): string | undefined {
  const text: string | undefined = isTypeScriptFile(file) ? files.text(file) : undefined;
  if (text === undefined) return undefined;
  return JSON.stringify([outlineOf(file, text, new Set(modelNames)), text.match(NAMED_FUNCTION)]);
}

function namesInConfig({ options, from, to }: Mapping): boolean {
  return (
    (options.after ?? options.inverseAfter ?? options.construct ?? options.inverseConstruct) !== undefined ||
    [...from.fields, ...to.fields].some(({ value }) => value.includes("func-"))
  );
}

function withImports({ imports }: Project, roots: readonly string[]): Set<string> {
  const files: Set<string> = new Set(roots);
  for (const file of files) for (const imported of imports.get(file) ?? []) files.add(imported);
  return files;
}
