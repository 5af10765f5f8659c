import { dirname, relative } from "node:path";
import { ts } from "../compiler/compiler.js";
import type { LoadedPlugin } from "../model/config.js";
import { builtFrom } from "../read/project/built-from.js";
import type { Package } from "../read/project/packages.js";
import type { Project } from "../read/project/project.js";
import { subpathsTo } from "../read/project/siblings.js";
import { isDefined } from "../support/collections.js";
import { followLinks } from "../support/links.js";
import { isInPackage, isInside, packageNameOf, packageOfFile, slashed } from "../support/paths.js";

/** Whether a package's name leads to one of its files. A `missing` package cannot be found from the importer at all. */
export type PackageImport =
  | { readonly kind: "exposed"; readonly specifier: string }
  | { readonly kind: "hidden" | "missing"; readonly name: string };

/** Says how `importer` reaches a file that a plug-in names. Returns undefined if it is the project's own, and a path will do. */
export function packageImportOf(
  project: Project,
  plugin: LoadedPlugin,
  file: string,
  importer: string,
): PackageImport | undefined {
  const real: string = slashed(followLinks(file));
  const owner: Package | undefined = namedOwnerOf(project, real);
  if (owner?.name === undefined || namedOwnerOf(project, followLinks(importer)) === owner) return undefined;
  const listed: string | undefined =
    isInside(owner.directory, followLinks(plugin.file)) && plugin.specifier !== undefined
      ? packageNameOf(plugin.specifier)
      : undefined;
  // A package may be installed under another name than its own.
  const name: string | undefined = [listed, packageOfFile(file), owner.name]
    .filter(isDefined)
    .find((one) => project.resolver.isLinked({ ...owner, name: one }, importer));
  // A linked package lies outside node_modules, and a workspace links even those that nothing depends on.
  const isDependency: boolean = name !== undefined && project.packages.of(importer)?.dependencies.has(name) === true;
  if (!isInPackage(file) && listed === undefined && !isDependency) return undefined;
  if (name === undefined) return { kind: "missing", name: owner.name };

  const path: string = slashed(relative(owner.directory, real)).replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
  const specifier: string | undefined = [...subpathsTo(owner, [real]), ...(owner.hasExports ? [] : [`./${path}`])]
    .map((subpath) => name + subpath.slice(1))
    .find((one) => reaches(project, one, importer, real, owner));
  return specifier === undefined ? { kind: "hidden", name } : { kind: "exposed", specifier };
}

/** A build folder may have a package.json of its own, which only sets the format of its modules. */
function namedOwnerOf(project: Project, file: string): Package | undefined {
  const owner: Package | undefined = project.packages.of(file);
  return owner === undefined || owner.name !== undefined || dirname(owner.directory) === owner.directory
    ? owner
    : namedOwnerOf(project, owner.directory);
}

/** A package may have one build for `import` and one for `require`, and the plug-in was loaded from either. */
function reaches(project: Project, specifier: string, importer: string, file: string, owner: Package): boolean {
  const twins: (string | undefined)[] = [file, builtFrom(file, owner, project.tsconfigs)];
  return ([ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const).some((mode): boolean => {
    const found: string | undefined = project.resolver.resolve(specifier, slashed(importer), mode)?.resolvedFileName;
    return found !== undefined && twins.includes(slashed(followLinks(found)));
  });
}
