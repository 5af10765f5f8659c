import { groupBy } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import type { Package } from "./packages.js";
import type { Project } from "./project.js";

/**
 * A source may be a path into another package of the workspace. Where one of `importers` depends on that package,
 * this makes its entry points known, so that generated code imports it by name. Returns their files.
 */
export function linkSiblings(project: Project, files: readonly string[], importers: readonly string[]): string[] {
  const { packages, resolver } = project;
  const own: string[] = files.filter((file) => !isInPackage(file));
  return [...groupBy(own, (file) => packages.of(file))].flatMap(([sibling, searched]): string[] => {
    const name: string | undefined = sibling?.name;
    if (sibling === undefined || name === undefined) return [];
    const importer: string | undefined = importers.find((file) => packages.of(file)?.dependencies.has(name));
    if (importer === undefined || !resolver.isLinked(sibling, importer)) return [];
    if (searched.some((file) => !/\.d\.[cm]?ts$/.test(file))) resolver.preferSourcesOf(sibling);
    return subpathsTo(sibling, searched).flatMap(
      (subpath) => resolver.resolveFrom(name + subpath.slice(1), importer)?.resolvedFileName ?? [],
    );
  });
}

/** A `*` is filled with each ending of the files' paths. */
export function subpathsTo({ directory, subpaths }: Package, files: readonly string[]): string[] {
  const endings: string[] = files.flatMap((file): string[] => {
    const segments: string[] = file.slice(directory.length + 1).split("/");
    return segments.flatMap((_, index): string[] => {
      const stem: string = segments
        .slice(index)
        .join("/")
        .replace(/(?:\.d)?\.[cm]?tsx?$/, "");
      return [stem, stem.replace(/\/index$/, ""), `${stem}.js`];
    });
  });
  const all = subpaths.flatMap((path) => (path.includes("*") ? endings.map((end) => path.split("*").join(end)) : path));
  return [...new Set(all)].filter((path) => !/\.(?:json|css)$/.test(path));
}
