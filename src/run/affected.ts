// Works out which mappings an edit can bear on.
import type { Mapping } from "../model/config.js";
import type { Footprint, MappingFootprint } from "../model/footprint.js";

/** For each mapping, the files of its models and all that they import. */
type FilesByMapping = ReadonlyMap<MappingFootprint, ReadonlySet<string>>;

/** Returns the mappings to rebuild, or undefined when every mapping must be rebuilt. */
export function mappingsToRebuild(footprint: Footprint, changed: readonly string[]): Set<MappingFootprint> | undefined {
  const { mappings, shared, isLoaded, keepsOutline } = footprint;
  if (changed.length === 0 || !changed.every(keepsOutline)) return undefined;
  const reach: FilesByMapping = new Map(mappings.map((mapping) => [mapping, closureOf(footprint, mapping.files)]));
  const everywhere: Set<string> = closureOf(footprint, shared);
  const usersOf = (file: string): MappingFootprint[] => mappings.filter((mapping) => reach.get(mapping)?.has(file));
  const concernsAll = (file: string): boolean => everywhere.has(file) || (isLoaded(file) && usersOf(file).length === 0);
  if (changed.some(concernsAll) || mayDeclareOtherPairs(footprint, changed)) return undefined;

  const affected: MappingFootprint[] = changed.flatMap(usersOf);
  const { namers, tagFiles } = functionNamers(footprint, reach);
  if (affected.some((mapping) => [...tagFiles].some((file) => reach.get(mapping)?.has(file)))) return undefined;
  return withCompanions([...affected, ...namers], reach, everywhere);
}

/**
 * A model that stands for another file's type, as an alias does, can come to mean a different pair. That concerns
 * mappings that never import the edited file.
 */
export function mayDeclareOtherPairs(footprint: Footprint, changed: readonly string[]): boolean {
  return footprint.mappings.some(({ files, declaredIn }): boolean => {
    if (declaredIn.length === 2 && declaredIn.every((file) => files.includes(file))) return false;
    const reached: Set<string> = closureOf(footprint, files);
    return changed.some((file) => reached.has(file));
  });
}

/** A function that one mapping names is kept from all the others, so such mappings take part in every build. */
function functionNamers(
  { namesFunctions }: Footprint,
  reach: FilesByMapping,
): { readonly namers: MappingFootprint[]; readonly tagFiles: ReadonlySet<string> } {
  const withFunctions = [...reach].filter(([{ read }]) => read.config.functions.length > 0);
  const tagFiles: Set<string> = new Set(
    [...new Set(withFunctions.flatMap(([, files]) => [...files]))].filter(namesFunctions),
  );
  const namesInConfig = ({ options, from, to }: Mapping): boolean =>
    (options.after ?? options.inverseAfter ?? options.construct ?? options.inverseConstruct) !== undefined ||
    [...from.fields, ...to.fields].some(({ value }) => value.includes("func-"));
  const namers = withFunctions.filter(
    ([{ read }, files]) => namesInConfig(read.config) || [...tagFiles].some((file) => files.has(file)),
  );
  return { namers: namers.map(([mapping]) => mapping), tagFiles };
}

/** Adds the mappings that share a destination with these, and those whose converters these could call. */
function withCompanions(
  start: readonly MappingFootprint[],
  reach: FilesByMapping,
  everywhere: ReadonlySet<string>,
): Set<MappingFootprint> {
  const wanted: Set<MappingFootprint> = new Set(start);
  for (let size: number = 0; size < wanted.size;) {
    size = wanted.size;
    const files: Set<string> = new Set([
      ...everywhere,
      ...[...wanted].flatMap((mapping) => [...(reach.get(mapping) ?? [])]),
    ]);
    const destinations: Set<string> = new Set([...wanted].map(({ read }) => read.destination));
    for (const mapping of reach.keys()) {
      if (destinations.has(mapping.read.destination) || mapping.declaredIn.every((file) => files.has(file)))
        wanted.add(mapping);
    }
  }
  return wanted;
}

function closureOf({ importsOf }: Footprint, roots: readonly string[]): Set<string> {
  const files: Set<string> = new Set(roots);
  for (const file of files) for (const imported of importsOf(file)) files.add(imported);
  return files;
}
