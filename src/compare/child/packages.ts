import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cached } from "../../support/collections.js";
import { systemCode } from "../../support/system-error.js";
import { abandon } from "./failure.js";
import { reseed } from "./fakes.js";
import { firstLineOf } from "./source-text.js";
import { pulse } from "./watchdog.js";

type Exports = Record<string, unknown>;

const loaded: Map<string, Exports> = new Map();

/** An export of an installed package, or with no `name` all of it. Both functions share the package. */
export function packageValue(specifier: string, importer: string, name: string | undefined): unknown {
  const exports: Exports = cached(loaded, `${dirname(importer)}\0${specifier}`, () => load(specifier, importer));
  if (name === undefined) return exports;
  const isModule: boolean = exports["__esModule"] === true || Reflect.get(exports, Symbol.toStringTag) === "Module";
  if (name === "default" && !(isModule && name in exports)) return exports;
  return name in exports ? exports[name] : abandon("load", `needs ${name}, which "${specifier}" does not export`);
}

/** Loads what a project that has decorator metadata loads first, if it is installed. */
export function loadMetadataSupport(importer: string): void {
  try {
    pulse.loading(() => createRequire(importer)("reflect-metadata"));
  } catch {
    // Decorators then do without, as they would in the project.
  }
}

function load(specifier: string, importer: string): Exports {
  // Only the function that comes first pays for the loading, which must not use up its random numbers.
  const seed: number = reseed(0);
  try {
    return Object(pulse.loading(() => requireAny(specifier, importer)));
  } catch (error: unknown) {
    const isMissing: boolean = systemCode(error) === "MODULE_NOT_FOUND";
    return abandon(
      "load",
      `needs "${specifier}", which ${isMissing ? "is not installed" : `cannot be loaded: ${firstLineOf(error)}`}`,
    );
  } finally {
    reseed(seed);
  }
}

function requireAny(specifier: string, importer: string): unknown {
  const require: NodeJS.Require = createRequire(importer);
  try {
    return require(specifier);
  } catch (error: unknown) {
    if (systemCode(error) !== "ERR_PACKAGE_PATH_NOT_EXPORTED") throw error;
    // The package has an entry only for `import`.
    const { createJiti }: typeof import("jiti") = createRequire(import.meta.url)("jiti");
    return require(fileURLToPath(createJiti(pathToFileURL(importer).href, { fsCache: false }).esmResolve(specifier)));
  }
}
