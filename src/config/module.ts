import { placeIn } from "../model/trace.js";
import { definePlugin } from "../plugin.js";
import { noteInput } from "../support/disk.js";
import { isInPackage } from "../support/paths.js";
import { defineConfig, mapping } from "./define.js";
import { locatorFor, rawOfObject } from "./object.js";
import { type Raw, refuseSetting, type SettingsOrigin } from "./raw.js";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createJiti, type Jiti, type JitiOptions, type TransformOptions, type TransformResult } from "jiti";
import * as converts from "../../converts/index.js";
import * as decorators from "../decorators.js";

/** A config gets the running datamapper, whether or not its project has one installed. */
const OWN_MODULES: Record<string, unknown> = {
  datamapper: { defineConfig, mapping },
  "datamapper/converts": converts,
  "datamapper/decorators": decorators,
  "datamapper/plugin": { definePlugin },
};

/** Runs a config that is code, afresh. */
export async function runConfigModule(source: string, file: string, origin: SettingsOrigin): Promise<Raw | undefined> {
  const inputs: Set<string> = new Set([file]);
  try {
    const config: unknown = await defaultExportOf(source, file, inputs);
    if (config !== undefined) return rawOfObject(config, origin, locatorFor(source, file));
    const help: string = "write export default defineConfig({ options: [...] })";
    return refuseSetting(origin, undefined, "the config has no default export", help);
  } catch (error: unknown) {
    return refuseFailure(error, origin, inputs);
  }
}

/** Runs a module afresh, and returns its default export. It throws what the module throws. `inputs` gains its files. */
export async function defaultExportOf(source: string, file: string, inputs: Set<string> = new Set()): Promise<unknown> {
  const cache: NodeJS.Dict<unknown> = createRequire(file).cache;
  const jiti: Jiti = loaderFor(file, inputs);
  const known: Set<string> = new Set(Object.keys(cache));
  try {
    const exported: unknown = await evaluate(jiti, source, file);
    const isModule: boolean = typeof exported === "object" && exported !== null && "__esModule" in exported;
    // Spread, because the loader answers for a missing default with the whole module.
    return isModule ? await { default: undefined, ...(exported as object) }.default : exported;
  } finally {
    // JSON and CommonJS imports go through Node's own cache.
    for (const path of Object.keys(cache)) {
      if (known.has(path) || isInPackage(path)) continue;
      inputs.add(path);
      noteInput(path);
      delete cache[path];
    }
  }
}

export function isOwnModule(specifier: string): boolean {
  return Object.hasOwn(OWN_MODULES, specifier);
}

/** Returns the way to find the file that an import means, for `entry` and for the modules that it loads. */
export function importResolver(entry: string): (specifier: string, importer: string) => string | undefined {
  const jiti: Jiti = loaderFor(entry, new Set());
  return (specifier: string, importer: string): string | undefined => {
    try {
      return fileURLToPath(jiti.esmResolve(specifier, { parentURL: pathToFileURL(importer).href }));
    } catch {
      return undefined;
    }
  };
}

function loaderFor(file: string, inputs: Set<string>): Jiti {
  const compile: Jiti["options"]["transform"] = createJiti(file, { fsCache: false }).options.transform;
  const settings: JitiOptions = {
    fsCache: false,
    moduleCache: false,
    tryNative: false,
    virtualModules: OWN_MODULES,
    transform: (options: TransformOptions): TransformResult => {
      if (options.filename !== undefined && !isInPackage(options.filename)) inputs.add(resolve(options.filename));
      // A plug-in may load a module by a name that it computes.
      if (options.filename !== undefined) noteInput(resolve(options.filename));
      return compile?.({ ...options, retainLines: true }) ?? { code: options.source };
    },
  };
  try {
    return createJiti(file, { ...settings, tsconfigPaths: true });
  } catch {
    // A broken tsconfig costs the config its path aliases, and no more.
    return createJiti(file, { ...settings, tsconfigPaths: false });
  }
}

/** Synchronously if it can be, since an asynchronous load leaves imported `.mjs` files to Node, which keeps them. */
function evaluate(jiti: Jiti, source: string, filename: string): unknown {
  try {
    return jiti.evalModule(source, { filename, forceTranspile: true, cache: {} });
  } catch (error: unknown) {
    if (!String(error).startsWith("SyntaxError") || !/\bawait\b/.test(source + String(error))) throw error;
    return jiti.evalModule(source, { filename, forceTranspile: true, cache: {}, async: true });
  }
}

function refuseFailure(error: unknown, origin: SettingsOrigin, inputs: Set<string>): undefined {
  const { message, stack, path }: { message?: unknown; stack?: unknown; path?: unknown } = Object(error);
  if (typeof path === "string") noteInput(resolve(path));
  const text: string = String(message ?? error);
  const reason: string = (text.split("\n", 1)[0] ?? "").replace(/^ParseError: /, "").trim();
  const help: string = "correct the code: datamapper runs a TypeScript or JavaScript config to read it";
  return refuseSetting(
    origin,
    placeIn(`${text}\n${String(stack)}`, inputs),
    `the config failed to load: ${reason}`,
    help,
  );
}
