import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The directory of datamapper's own package.json, whether it runs from src/ or from dist/. */
export const PACKAGE_ROOT: string = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The TypeScript sources of the built-in conversions, as the package ships them. */
export const CONVERTS_DIRECTORY: string = join(PACKAGE_ROOT, "converts");

export function packageVersion(): string {
  const manifest: { version: string } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"));
  return manifest.version;
}

function findRoot(directory: string): string {
  // A build directory can hold a package.json too; its built-ins are compiled.
  const isRoot: boolean =
    existsSync(join(directory, "package.json")) && !existsSync(join(directory, "converts", "index.js"));
  const parent: string = dirname(directory);
  return isRoot || parent === directory ? directory : findRoot(parent);
}
