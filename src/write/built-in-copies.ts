import { dirname, join } from "node:path";
import type { CopyConverts, RunConfig } from "../model/config.js";
import type { Report } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { entriesOfDirectory, kindOfPath } from "../support/disk.js";
import { cached } from "../support/collections.js";
import { ancestorsOf, findUp, isInside, manifestAbove } from "../support/paths.js";
import { textOfFile } from "../support/text-file.js";
import { builtInFiles, builtInModuleOf } from "./built-ins.js";

const DEFAULT_DIRECTORY: string = "datamapper-converts";

interface Copy {
  /** The first destination that uses this copy. */
  readonly destination: string;
  readonly modules: Set<string>;
}

/** Decides whether a destination imports the built-ins or gets a copy, and collects the modules to copy. */
export class BuiltInCopies {
  readonly #setting: CopyConverts;
  readonly #cwd: string;
  readonly #destinations: readonly string[];
  readonly #report: Report;
  readonly #directories: Map<string, string | undefined> = new Map();
  readonly #byPackage: Map<string | undefined, string> = new Map();
  readonly #copies: Map<string, Copy> = new Map();

  constructor({ copyConverts, cwd }: RunConfig, destinations: readonly string[], report: Report) {
    this.#report = report;
    this.#setting = copyConverts;
    this.#cwd = cwd;
    this.#destinations = destinations;
  }

  /** The copy that holds a built-in. It is undefined if this destination imports the package. */
  fileFor(destination: string, name: string): string | undefined {
    const directory: string | undefined = cached(this.#directories, dirname(destination), () =>
      this.#directoryFor(destination),
    );
    if (directory === undefined) return undefined;
    const module: string = builtInModuleOf(name);
    cached(this.#copies, directory, (): Copy => ({ destination, modules: new Set() })).modules.add(module);
    return join(directory, `${module}.ts`);
  }

  files(extensionAt: (file: string, destination: string) => ".js" | ".ts" | ""): OutputFile[] {
    return [...this.#copies].flatMap(([directory, { destination, modules }]) =>
      builtInFiles(directory, [...modules], extensionAt(join(directory, "index.ts"), destination)),
    );
  }

  /** Each package of a workspace gets its own copy, since it is built and shipped without the others' files. */
  #directoryFor(destination: string): string | undefined {
    const setting: CopyConverts = this.#setting;
    const manifest: string | undefined = manifestAbove(destination);
    if (setting.mode === "never" || (setting.mode === "auto" && dependsOnUs(manifest, this.#report))) return undefined;
    if (setting.mode === "always" && setting.directory !== undefined) return setting.directory;
    return cached(this.#byPackage, manifest, (): string => {
      const folders: Set<string> = new Set([...this.#destinations, destination].map((path) => dirname(path)));
      const own: string[] = [...folders].filter((folder) => findUp(folder, "package.json") === manifest);
      return placeOfCopy(own, manifest ? dirname(manifest) : this.#cwd);
    });
  }
}

/** A copy in or above one of the folders, up to `root`, stays. Without one, it goes to the nearest folder above them all. */
function placeOfCopy(folders: readonly string[], root: string): string {
  const [first = root] = folders;
  const common: string = ancestorsOf(first).find((above) => folders.every((one) => isInside(above, one))) ?? first;
  const above: string[] = folders.flatMap(ancestorsOf).filter((folder) => isInside(root, folder));
  const places: string[] = [...new Set([first, common, ...folders, ...above])];
  // The cache would miss if this asked for the copy that the run is about to make, so it asks only to settle a choice.
  const existing: string | undefined = places.some((place) => place !== common && hasCopy(place))
    ? places.find(hasCopy)
    : undefined;
  return join(existing ?? common, DEFAULT_DIRECTORY);
}

function hasCopy(folder: string): boolean {
  const directory: string = join(folder, DEFAULT_DIRECTORY);
  return kindOfPath(directory) === "directory" && entriesOfDirectory(directory).length > 0;
}

function dependsOnUs(manifest: string | undefined, report: Report): boolean {
  if (manifest === undefined) return false;
  try {
    return JSON.parse(textOfFile(manifest) ?? "").dependencies?.datamapper !== undefined;
  } catch {
    report({
      code: "bad-config",
      severity: "warning",
      message: "this file cannot be read as JSON, so the built-ins are copied whatever its dependencies are",
      place: { file: manifest },
      help: "mend it: package.json allows no comments and no trailing commas",
    });
    return false;
  }
}
