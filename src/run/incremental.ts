import { isDeepStrictEqual } from "node:util";
import { affectedBy } from "../cache/affected.js";
import type { InputChange } from "../cache/changes.js";
import type { RunConfig } from "../model/config.js";
import { hasErrors } from "../model/diagnostic.js";
import type { Dependencies } from "../model/inputs.js";
import { fileOutline } from "../read/dependencies.js";
import { slashed } from "../support/paths.js";
import { type Build, buildFiles, type BuildOptions } from "./generate.js";

interface Whole extends Pick<Build, "dependencies"> {
  readonly config: RunConfig;
  readonly rootNames: ReadonlySet<string>;
}

/** Builds again only the destinations that an edit can bear on. Whatever is in doubt gets a whole build. */
export class IncrementalBuilder {
  #whole: Whole | undefined;
  /** Whether the last build left destinations out. */
  wasPartial: boolean = false;

  /** The result holds only the files that were built again. */
  build(config: RunConfig, changes: readonly InputChange[], options: BuildOptions = {}): Build {
    this.wasPartial = false;
    const whole: Whole | undefined = isDeepStrictEqual(this.#whole?.config, config) ? this.#whole : undefined;
    const edited: string[] = changes.map(({ path }) => slashed(path));
    const dependencies: Dependencies | undefined = whole?.dependencies(edited);
    const affected = affectedBy({ dependencies }, changes, fileOutline);
    const triesPart: boolean = Array.isArray(affected);
    if (Array.isArray(affected)) {
      const wanted: Set<number> = new Set(affected.flatMap(({ mappings }) => mappings));
      const part: Build = buildFiles(
        { ...config, mappings: config.mappings.filter((_, position) => wanted.has(position)) },
        { ...options, locations: dependencies?.destinations.flatMap(({ locations }) => locations) },
      );
      // An error may come only of the mappings left out, and a new name concerns their imports.
      this.wasPartial =
        !hasErrors(part.diagnostics) &&
        [...rootNamesOf(part)].every((name) => whole?.rootNames.has(name)) &&
        !part.dependencies([]).shared.some((file) => edited.includes(file));
      if (this.wasPartial) return part;
    }
    // An opened project serves one build.
    const build: Build = buildFiles(config, triesPart ? { progress: options.progress } : options);
    // Nothing says which files a plug-in's answers depend on.
    const isKnown: boolean = config.plugins === undefined && !hasErrors(build.diagnostics);
    this.#whole = isKnown ? { config, dependencies: build.dependencies, rootNames: rootNamesOf(build) } : undefined;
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
