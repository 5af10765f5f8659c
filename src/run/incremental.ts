import { dirname } from "node:path";
import { type Build, buildFiles } from "./generate.js";
import type { RunConfig, Mapping } from "../model/config.js";
import { hasErrors } from "../model/diagnostic.js";
import type { Footprint, MappingFootprint } from "../model/footprint.js";
import { keyOf } from "../support/key.js";
import { cached, groupBy } from "../support/lazy.js";
import { manifestAbove, slashed } from "../support/paths.js";

interface Whole {
  readonly configKey: string;
  readonly footprint: Footprint;
  readonly rootNames: ReadonlySet<string>;
  readonly watched: Pick<Build, "inputs" | "lookups">;
}

/** Builds again only the mappings that an edit can bear on. Whatever is in doubt gets a whole build. */
export class IncrementalBuilder {
  #whole: Whole | undefined;

  /** The result holds only the files that were built again. */
  build(config: RunConfig, changedPaths: readonly string[], progress?: (stage: string) => void): Build {
    const configKey: string = keyOf(config);
    const whole: Whole | undefined = this.#whole?.configKey === configKey ? this.#whole : undefined;
    const wanted: Set<MappingFootprint> | undefined =
      whole && mappingsToRebuild(whole.footprint, changedPaths.map(slashed));
    if (whole !== undefined && wanted !== undefined && wanted.size < config.mappings.length) {
      const mappings: Mapping[] = whole.footprint.mappings
        .filter((own) => wanted.has(own))
        .map(({ read }) => read.config);
      const part: Build = buildFiles({ ...config, mappings }, progress);
      // An error may come only of the mappings left out, and a new name concerns their imports.
      const isSound: boolean =
        !hasErrors(part.diagnostics) &&
        [...rootNamesOf(part)].every((name) => whole.rootNames.has(name)) &&
        !mayDeclareOtherPairs(part.footprint(), changedPaths.map(slashed));
      if (isSound) return { ...part, ...whole.watched };
    }
    const build: Build = buildFiles(config, progress);
    const { inputs, lookups } = build;
    this.#whole = hasErrors(build.diagnostics)
      ? undefined
      : { configKey, footprint: build.footprint(), rootNames: rootNamesOf(build), watched: { inputs, lookups } };
    return build;
  }

  /** The next build is whole, as it must be after one whose files were not written. */
  forget(): void {
    this.#whole = undefined;
  }
}

function rootNamesOf({ names }: Build): Set<string> {
  return new Set(
    [...names].filter(([{ role }]) => role === "root").map(([{ mapping }, name]) => `${mapping.destination} ${name}`),
  );
}

/** Unset if all must be. */
function mappingsToRebuild(footprint: Footprint, changed: readonly string[]): Set<MappingFootprint> | undefined {
  const { mappings, shared, isLoaded, keepsOutline, namesFunctions } = footprint;
  if (changed.length === 0 || !changed.every(keepsOutline)) return undefined;
  const reach = new Map(mappings.map((mapping) => [mapping, closureOf(footprint, mapping.files)]));
  const reaches = (mapping: MappingFootprint, file: string): boolean => reach.get(mapping)?.has(file) === true;
  const everywhere: Set<string> = closureOf(footprint, shared);
  const isOwned = (file: string): boolean => !isLoaded(file) || mappings.some((mapping) => reaches(mapping, file));
  if (changed.some((file) => everywhere.has(file)) || !changed.every(isOwned)) return undefined;
  const affected: MappingFootprint[] = mappings.filter((mapping) => changed.some((file) => reaches(mapping, file)));

  // A function that one mapping names is kept from all the others.
  const mentions: Map<string, boolean> = new Map();
  const namers: MappingFootprint[] = mappings.filter((mapping): boolean => {
    const { functions, options, from, to } = mapping.read.config;
    const inConfig: boolean =
      (options.after ?? options.inverseAfter) !== undefined ||
      [...from.fields, ...to.fields].some(({ value }) => value.includes("func-"));
    return (
      functions.length > 0 &&
      (inConfig || [...(reach.get(mapping) ?? [])].some((file) => cached(mentions, file, () => namesFunctions(file))))
    );
  });
  const reachesTags = (mapping: MappingFootprint): boolean =>
    [...(reach.get(mapping) ?? [])].some((file) => mentions.get(file));
  if (affected.some(reachesTags) || mayDeclareOtherPairs(footprint, changed)) return undefined;

  // The first destination of a package settles where its built-ins are copied to.
  const manifests: Map<string, string | undefined> = new Map();
  const manifestOf = ({ read }: MappingFootprint): string | undefined =>
    cached(manifests, dirname(read.location), () => manifestAbove(read.location));
  const firsts: MappingFootprint[] = [...groupBy(mappings, manifestOf).values()].flatMap((group) => group.slice(0, 1));

  const wanted: Set<MappingFootprint> = new Set([...affected, ...namers, ...firsts]);
  for (let size: number = 0; size < wanted.size;) {
    size = wanted.size;
    const files: Set<string> = new Set([
      ...everywhere,
      ...[...wanted].flatMap((mapping) => [...(reach.get(mapping) ?? [])]),
    ]);
    const destinations: Set<string> = new Set([...wanted].map(({ read }) => read.destination));
    for (const mapping of mappings) {
      if (destinations.has(mapping.read.destination) || mapping.declaredIn.every((file) => files.has(file)))
        wanted.add(mapping);
    }
  }
  return wanted;
}

/**
 * A model that stands for another file's type, as an alias does, can come to mean a different pair. That concerns
 * mappings that never import the edited file.
 */
function mayDeclareOtherPairs(footprint: Footprint, changed: readonly string[]): boolean {
  return footprint.mappings.some(({ files, declaredIn }): boolean => {
    if (declaredIn.length === 2 && declaredIn.every((file) => files.includes(file))) return false;
    const reached: Set<string> = closureOf(footprint, files);
    return changed.some((file) => reached.has(file));
  });
}

function closureOf({ importsOf }: Footprint, roots: readonly string[]): Set<string> {
  const files: Set<string> = new Set(roots);
  for (const file of files) for (const imported of importsOf(file)) files.add(imported);
  return files;
}
