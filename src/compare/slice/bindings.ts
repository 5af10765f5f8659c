import { firstOf } from "../../support/collections.js";
import type { Link } from "../protocol.js";
import type { ForeignExport, ModuleOutline, Piece } from "./module-outline.js";
import type { ModuleView, Resolved } from "./modules.js";

/** What a top-level name stands for, once imports and re-exports have been followed. */
export type TopBinding =
  | { readonly kind: "piece"; readonly piece: Piece; readonly name: string }
  | { readonly kind: "module"; readonly module: ModuleOutline }
  | {
      readonly kind: "package";
      readonly specifier: string;
      readonly importer: string;
      readonly name: string | undefined;
    }
  | Extract<Link, { kind: "json" | "missing" }>;

/** It is undefined for a global, and for a name that the top level does not have. */
export function topBindingOf(
  view: ModuleView,
  module: ModuleOutline,
  name: string,
  seen: Set<string> = new Set(),
): TopBinding | undefined {
  const piece: Piece | undefined = module.declared.get(name);
  if (piece !== undefined) return { kind: "piece", piece, name };
  const imported: ForeignExport | undefined = module.imports.get(name);
  return imported && follow(view, module, imported, seen);
}

export function exportedBinding(
  view: ModuleView,
  module: ModuleOutline,
  name: string,
  seen: Set<string> = new Set(),
): TopBinding | undefined {
  const key: string = `${module.file}\0${name}`;
  if (seen.has(key)) return undefined;
  seen.add(key);
  const own: string | ForeignExport | undefined = module.exports.get(name);
  if (own !== undefined)
    return typeof own === "string" ? topBindingOf(view, module, own, seen) : follow(view, module, own, seen);
  if (name === "default") return undefined;
  let inPackage: TopBinding | undefined;
  const inProject: TopBinding | undefined = firstOf(module.stars, (specifier): TopBinding | undefined => {
    const found: TopBinding | undefined = follow(view, module, { specifier, name }, seen);
    // Only running a package would show whether it has the name.
    if (found?.kind === "package") inPackage ??= found;
    return found?.kind === "package" || found?.kind === "missing" ? undefined : found;
  });
  return inProject ?? inPackage;
}

export function exportedNames(view: ModuleView, module: ModuleOutline): string[] {
  const modules: Set<ModuleOutline> = new Set([module]);
  for (const { stars, file } of modules) {
    for (const specifier of stars) {
      const target: Resolved = view.resolve(specifier, file);
      if (target.kind === "module") modules.add(target.module);
    }
  }
  return [...new Set([...modules].flatMap(({ exports }) => [...exports.keys()]))];
}

function follow(
  view: ModuleView,
  from: ModuleOutline,
  { specifier, name }: ForeignExport,
  seen: Set<string>,
): TopBinding {
  const target: Resolved = view.resolve(specifier, from.file);
  if (target.kind === "missing") return target;
  if (target.kind === "json") return { ...target, name };
  if (target.kind === "package") return { ...target, importer: from.file, name };
  if (name === undefined) return target;
  const reason: string = `"${specifier}" exports no value named ${name}`;
  return exportedBinding(view, target.module, name, seen) ?? { kind: "missing", reason };
}
