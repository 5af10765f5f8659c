import { dirname } from "node:path";
import { type Destination, emitFile, type Surroundings } from "../emit/emit.js";
import type { Extension } from "../emit/specifier.js";
import { type MappingOptions, type RunConfig, STDOUT } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import type { Converter, Plan } from "../model/plan.js";
import { stepsOf } from "../model/walk.js";
import type { ReadProject } from "../read/read.js";
import { manifestAbove, slashed } from "../support/paths.js";
import { BuiltInCopies } from "../write/built-in-copies.js";

/** What a destination asks of the copies of the built-ins. */
export interface Rendered extends Pick<Destination, "path" | "location"> {
  readonly builtIns: ReadonlySet<string>;
  readonly importExtension: MappingOptions["importExtension"];
}

export interface Rendering {
  /** The file of each destination, and after those the copies of the built-ins that they call. */
  readonly files: readonly OutputFile[];
  readonly rendered: readonly Rendered[];
}

export const NOTHING_RENDERED: Rendering = { files: [], rendered: [] };

/** A destination that only the `earlier` rendering has keeps its text and its place. */
export function render(
  config: RunConfig,
  project: ReadProject,
  plan: Plan,
  names: ReadonlyMap<Converter, string>,
  destinations: readonly Destination[],
  earlier: Rendering,
  report: Report,
): Rendering {
  const all: readonly Pick<Destination, "path" | "location">[] =
    earlier.rendered.length > 0 ? earlier.rendered : destinations;
  const first = all.find(({ path }) => path !== STDOUT) ?? all[0];
  if (first === undefined) return NOTHING_RENDERED;
  const locations: string[] = [first, ...all].map(({ location }) => location);
  const copies: BuiltInCopies = new BuiltInCopies(config, locations, report);
  const extensionAt = (file: string, given: Rendered["importExtension"]): Extension =>
    given === undefined ? project.importExtensionAt(file) : given === "none" ? "" : `.${given}`;

  const emitted = (destination: Destination): [OutputFile, Rendered] => {
    const { path, location, converters } = destination;
    const builtIns: Set<string> = new Set();
    const importExtension = converters
      .map(({ mapping }) => mapping.options.importExtension)
      .find((extension) => extension !== undefined);
    const surroundings: Surroundings = {
      extensionFor: () => extensionAt(location, importExtension),
      packageOf,
      builtInFile: (_, name) => {
        builtIns.add(name);
        return copies.fileFor(location, name);
      },
    };
    const content: string = emitFile(plan, names, destination, surroundings);
    return [
      { path, content, kind: "converters", plugins: pluginsIn(destination) },
      { path, location, builtIns, importExtension },
    ];
  };
  const planned: Map<string, Destination> = new Map(destinations.map((one) => [one.path, one]));
  const results = all.flatMap(({ path }, index): [OutputFile, Rendered][] => {
    const [destination, file, kept] = [planned.get(path), earlier.files[index], earlier.rendered[index]];
    if (destination !== undefined) return [emitted(destination)];
    if (file === undefined || kept === undefined) return [];
    for (const name of kept.builtIns) copies.fileFor(kept.location, name);
    return [[file, kept]];
  });
  const rendered: Rendered[] = results.map(([, one]) => one);
  const builtIns: OutputFile[] = copies.files((file, user) =>
    extensionAt(file, rendered.find(({ location }) => location === user)?.importExtension),
  );
  return { files: [...results.map(([file]) => file), ...builtIns], rendered };
}

export function packageOf({ location }: Destination): string {
  return slashed(dirname(manifestAbove(location) ?? location));
}

function pluginsIn({ converters }: Destination): string[] {
  return [
    ...new Set(converters.flatMap(stepsOf).flatMap((step) => (step.kind === "function" ? (step.plugin ?? []) : []))),
  ];
}
