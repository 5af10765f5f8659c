import { isDeepStrictEqual } from "node:util";
import { mappingsToRebuild, mayDeclareOtherPairs } from "./affected.js";
import { type Build, buildFiles } from "./generate.js";
import type { RunConfig, Mapping } from "../model/config.js";
import { hasErrors } from "../model/diagnostic.js";
import type { Footprint, MappingFootprint } from "../model/footprint.js";
import { slashed } from "../support/paths.js";
import type { BuildOptions } from "./generate.js";

interface Whole {
  readonly config: RunConfig;
  readonly footprint: Footprint;
  readonly rootNames: ReadonlySet<string>;
  readonly watched: Pick<Build, "inputs" | "lookups">;
}

/** Builds again only the mappings that an edit can bear on. Whatever is in doubt gets a whole build. */
export class IncrementalBuilder {
  #whole: Whole | undefined;

  /** The result holds only the files that were built again. */
  build(config: RunConfig, changedPaths: readonly string[], options: BuildOptions = {}): Build {
    let unused: BuildOptions = options;
    const whole: Whole | undefined = isDeepStrictEqual(this.#whole?.config, config) ? this.#whole : undefined;
    const wanted: Set<MappingFootprint> | undefined =
      whole && mappingsToRebuild(whole.footprint, changedPaths.map(slashed));
    if (whole !== undefined && wanted !== undefined && wanted.size < config.mappings.length) {
      const mappings: Mapping[] = whole.footprint.mappings
        .filter((own) => wanted.has(own))
        .map(({ read }) => read.config);
      const locations: string[] = whole.footprint.mappings.map(({ read }) => read.location);
      const part: Build = buildFiles({ ...config, mappings }, { ...options, locations });
      // An opened project serves one build.
      unused = { progress: options.progress };
      // An error may come only of the mappings left out, and a new name concerns their imports.
      const isSound: boolean =
        !hasErrors(part.diagnostics) &&
        [...rootNamesOf(part)].every((name) => whole.rootNames.has(name)) &&
        !mayDeclareOtherPairs(part.footprint(), changedPaths.map(slashed));
      if (isSound) return { ...part, ...whole.watched };
    }
    const build: Build = buildFiles(config, unused);
    const { inputs, lookups } = build;
    // Nothing says which files a plug-in's answers depend on.
    this.#whole =
      config.plugins !== undefined || hasErrors(build.diagnostics)
        ? undefined
        : { config, footprint: build.footprint(), rootNames: rootNamesOf(build), watched: { inputs, lookups } };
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
