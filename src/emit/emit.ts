import { STDOUT } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import { originComment } from "../model/output.js";
import type { Converter, Plan } from "../model/plan.js";
import type { SymbolRef } from "../model/type-ref.js";
import { cached, groupBy } from "../support/collections.js";
import { fileText } from "./file.js";
import { exportNames } from "./names.js";
import type { Imported } from "./file-names.js";
import { type Extension, relativeSpecifier } from "./specifier.js";

/** One file to generate. */
export interface Destination {
  /** An absolute path, or `STDOUT`. */
  readonly path: string;
  /** Where the code is, or would be if it were not printed. */
  readonly location: string;
  readonly converters: readonly Converter[];
}

/** What the project says about the place that a file goes to. */
export interface Surroundings {
  extensionFor(destination: Destination): Extension;
  /** The directory of its package, with forward slashes. */
  packageOf(destination: Destination): string;
  /** The copy of the module that declares a built-in. It is undefined where the package is imported. */
  builtInFile(destination: Destination, name: string): string | undefined;
}

export function destinationsOf({ converters }: Plan): Destination[] {
  return [...groupBy(converters, ({ mapping }) => mapping.destination)].map(([path, own]) => ({
    path,
    location: own[0]?.mapping.location ?? path,
    converters: own,
  }));
}

/** The name that each converter is exported under. `rootOf` gives the directory of a destination's package. */
export function nameConverters(
  destinations: readonly Destination[],
  rootOf: (destination: Destination) => string,
  report: Report,
): Map<Converter, string> {
  return new Map(
    destinations.flatMap((destination) => [...exportNames(destination.converters, rootOf(destination), report)]),
  );
}

export function emitFile(
  plan: Plan,
  names: ReadonlyMap<Converter, string>,
  destination: Destination,
  surroundings: Surroundings,
): string {
  const [origin, another] = new Set(destination.converters.map(({ mapping }) => mapping.config.origin));
  const isNamed: boolean = origin !== undefined && another === undefined && destination.path !== STDOUT;
  return fileText({
    origin: isNamed && origin ? originComment(destination.path, origin) : undefined,
    plan,
    converters: destination.converters,
    exportNames: names,
    importOf: importerFor(destination, surroundings),
  });
}

/** Returns how the destination imports each symbol. */
export function importerFor(destination: Destination, surroundings: Surroundings): (symbol: SymbolRef) => Imported {
  const extension: Extension = surroundings.extensionFor(destination);
  const builtIns: Map<string, string | undefined> = new Map();
  const specifiers: Map<string, string> = new Map();
  const relative = (file: string): string =>
    cached(specifiers, file, () => relativeSpecifier(destination.location, file, extension));
  return ({ origin, exported }: SymbolRef): Imported => {
    if (origin.kind === "package") {
      const { within } = origin;
      return within !== undefined && within.directory === surroundings.packageOf(destination)
        ? { specifier: relative(within.path), exported: within.exported }
        : { specifier: origin.specifier, exported };
    }
    const file: string | undefined =
      origin.kind === "file"
        ? origin.path
        : cached(builtIns, exported, () => surroundings.builtInFile(destination, exported));
    return { specifier: file === undefined ? "datamapper/converts" : relative(file), exported };
  };
}
