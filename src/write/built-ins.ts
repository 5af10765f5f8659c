import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { HEADER, type OutputFile } from "../model/output.js";
import { CONVERTS_DIRECTORY } from "../support/package-root.js";
import { decodeText } from "../support/text-file.js";

const INDEX: string = "index";
const EXPORT: RegExp = /^export (?:async |abstract )?(?:function|class|const|type|interface) ([\w$]+)/gm;
const SIBLING_IMPORT: RegExp = /(\bfrom |^import )"\.\/([\w-]+)(?:\.[jt]s)?"/gm;

let sources: ReadonlyMap<string, string> | undefined;
let owners: ReadonlyMap<string, string> | undefined;

/** The base name, such as `number`, of the module that declares a built-in. */
export function builtInModuleOf(exportName: string): string {
  owners ??= readOwners();
  const module: string | undefined = owners.get(exportName);
  if (module === undefined) throw new Error(`no built-in is named ${exportName}`);
  return module;
}

/** Copies, for `directory`, of the named modules and of all that they import. */
export function builtInFiles(
  directory: string,
  modules: readonly string[] | "all",
  extension: ".js" | ".ts" | "",
): OutputFile[] {
  const wanted: Set<string> = new Set(modules === "all" ? moduleSources().keys() : modules);
  for (const module of wanted) {
    for (const [, , sibling] of sourceOf(module).matchAll(SIBLING_IMPORT)) {
      if (sibling !== undefined) wanted.add(sibling);
    }
  }
  return [...wanted].toSorted().map((module: string): OutputFile => ({
    path: join(directory, `${module}.ts`),
    content: `${HEADER}\n\n${sourceOf(module).replace(SIBLING_IMPORT, `$1"./$2${extension}"`)}`,
    kind: "built-in",
  }));
}

function sourceOf(module: string): string {
  const source: string | undefined = moduleSources().get(module);
  if (source === undefined) throw new Error(`no built-in module is named ${module}`);
  return source;
}

function moduleSources(): ReadonlyMap<string, string> {
  sources ??= new Map(
    readdirSync(CONVERTS_DIRECTORY)
      .filter((file: string): boolean => /^[\w-]+\.ts$/.test(file))
      .toSorted()
      .map((file: string): [string, string] => [
        file.slice(0, -".ts".length),
        decodeText(readFileSync(join(CONVERTS_DIRECTORY, file))).replaceAll("\r\n", "\n"),
      ]),
  );
  return sources;
}

function readOwners(): ReadonlyMap<string, string> {
  const found: Map<string, string> = new Map();
  for (const [module, source] of moduleSources()) {
    if (module === INDEX) continue;
    for (const [, name] of source.matchAll(EXPORT)) {
      if (name !== undefined) found.set(name, module);
    }
  }
  return found;
}
