import { dirname } from "node:path";
import { type Destination, emitFile, type Surroundings } from "../emit/emit.js";
import type { Extension } from "../emit/specifier.js";
import { type RunConfig, STDOUT } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import type { Converter, Plan } from "../model/plan.js";
import { stepsOf } from "../model/walk.js";
import type { ReadProject } from "../read/read.js";
import { manifestAbove, slashed } from "../support/paths.js";
import { BuiltInCopies } from "../write/built-in-copies.js";

/** Returns the text of each destination, and the copies of the built-ins that they call. */
export function render(
  config: RunConfig,
  project: ReadProject,
  plan: Plan,
  names: ReadonlyMap<Converter, string>,
  destinations: readonly Destination[],
  locations: readonly string[],
  report: Report,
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

export function packageOf({ location }: Destination): string {
  return slashed(dirname(manifestAbove(location) ?? location));
}

function pluginsIn({ converters }: Destination): string[] {
  return [
    ...new Set(converters.flatMap(stepsOf).flatMap((step) => (step.kind === "function" ? (step.plugin ?? []) : []))),
  ];
}
