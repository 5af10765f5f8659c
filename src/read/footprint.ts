import type { Footprint, MappingFootprint } from "../model/footprint.js";
import { isInPackage } from "../support/paths.js";
import { Files } from "./project/files.js";
import type { Project } from "./project/project.js";
import { outlineOf } from "./project/survey.js";

const NAMED_FUNCTION: RegExp = /\bfunc-?(?:to|from)\b.*/gi;

/** `modelNames` are the names that the run searched for. */
export function footprintOf(
  project: Project,
  mappings: readonly MappingFootprint[],
  shared: readonly string[],
  modelNames: ReadonlySet<string>,
): Footprint {
  const outline = (file: string, text: string): string =>
    JSON.stringify([outlineOf(file, text, modelNames), text.match(NAMED_FUNCTION)]);
  return {
    mappings,
    shared,
    importsOf: (file) => project.imports.get(file) ?? [],
    isLoaded: (file) => project.loaded.has(file),
    namesFunctions: (file) => !isInPackage(file) && (project.files.text(file) ?? "").search(NAMED_FUNCTION) >= 0,
    keepsOutline: (file): boolean => {
      if (!/\.[cm]?tsx?$/.test(file) || !project.files.paths().includes(file)) return false;
      const [before, now] = [project.files.text(file), new Files().text(file)];
      return before !== undefined && now !== undefined && outline(file, before) === outline(file, now);
    },
  };
}
