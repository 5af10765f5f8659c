// A replay does not run a pure plug-in, so its code, with all that this imports, is an input of the build.
import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import { ts } from "../compiler/compiler.js";
import { importResolver, isOwnModule } from "../config/module.js";
import type { Source } from "../model/config.js";
import { bytesOf, kindOfPath, realPathOf } from "../support/disk.js";
import { findUp, manifestAbove, packageNameOf } from "../support/paths.js";
import { textOfFile } from "../support/text-file.js";

const EXTENSIONS: readonly string[] = ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx", "json"];

/** Reads the files of these plug-ins through the disk's observer. */
export function observePlugins(plugins: readonly Source[]): void {
  const seen: Set<string> = new Set();
  for (const { text, base } of plugins) {
    const resolveImport = importResolver(join(base, "index.ts"));
    const follow = (specifier: string, importer: string): void => {
      if (isBuiltin(specifier) || isOwnModule(specifier)) return;
      observeLookup(specifier, importer);
      const found: string | undefined = resolveImport(specifier, importer);
      const file: string | undefined = found && realPathOf(found);
      if (file === undefined || seen.has(file)) return;
      seen.add(file);
      const code: string = textOfFile(file) ?? "";
      if (!/\.[cm]?[jt]sx?$/.test(file)) return;
      for (const { fileName } of ts.preProcessFile(code, true, true).importedFiles) follow(fileName, file);
    };
    const path: string = resolve(base, text);
    follow(kindOfPath(path) === "file" ? path : text, join(base, "index.ts"));
  }
}

/** Asks for all that decides which file an import means, so that the cache sees it come to mean another. */
function observeLookup(specifier: string, importer: string): void {
  const directory: string = dirname(importer);
  const path: string = resolve(directory, specifier);
  if (specifier.startsWith(".") || path === specifier) {
    const stems: Set<string> = new Set([path, path.replace(/\.[cm]?jsx?$/, ""), join(path, "index")]);
    for (const stem of stems) for (const extension of EXTENSIONS) kindOfPath(`${stem}.${extension}`);
    realPathOf(path);
    bytesOf(join(path, "package.json"));
    return;
  }
  const installed: string | undefined = findUp(directory, `node_modules/${packageNameOf(specifier)}`);
  const settings: (string | undefined)[] =
    installed === undefined
      ? [manifestAbove(importer), findUp(directory, "tsconfig.json")]
      : [join(realPathOf(installed), "package.json")];
  for (const file of settings) if (file !== undefined) bytesOf(file);
}
