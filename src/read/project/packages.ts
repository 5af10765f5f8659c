import { dirname } from "node:path";
import { cached } from "../../support/collections.js";
import { manifestAbove, slashed } from "../../support/paths.js";
import type { Files } from "./files.js";

/** What a package.json says about its directory. */
export interface Package {
  readonly directory: string;
  readonly name: string | undefined;
  readonly isModule: boolean;
  /** Holds development, peer and optional dependencies too. */
  readonly dependencies: ReadonlySet<string>;
  /** The keys of `exports`, such as `.` and `./models/*`. */
  readonly subpaths: readonly string[];
  /** Without `exports`, each of its files can be imported by its path. */
  readonly hasExports: boolean;
}

const DEPENDENCY_KEYS: readonly string[] = [
  "dependencies",
  "devDependencies",
  "peerDependencies",
  "optionalDependencies",
];

/** Finds the package that holds a path, which need not exist yet. */
export class Packages {
  readonly #files: Files;
  readonly #byDirectory: Map<string, Package | undefined> = new Map();
  readonly #byManifest: Map<string, Package> = new Map();

  constructor(files: Files) {
    this.#files = files;
  }

  of(file: string): Package | undefined {
    return cached(this.#byDirectory, dirname(file), (): Package | undefined => {
      const found: string | undefined = manifestAbove(file);
      const path: string | undefined = found && slashed(found);
      return path === undefined ? undefined : cached(this.#byManifest, path, () => this.#read(path));
    });
  }

  #read(path: string): Package {
    const manifest: Record<string, unknown> = parseObject(this.#files.text(path) ?? "");
    const subpaths: string[] = Object.keys(manifest["exports"] ?? {}).filter((key) => key.startsWith("."));
    return {
      directory: dirname(path),
      name: typeof manifest["name"] === "string" ? manifest["name"] : undefined,
      isModule: manifest["type"] === "module",
      dependencies: new Set(DEPENDENCY_KEYS.flatMap((key) => Object.keys(manifest[key] ?? {}))),
      subpaths: subpaths.length === 0 ? ["."] : subpaths,
      hasExports: (manifest["exports"] ?? undefined) !== undefined,
    };
  }
}

function parseObject(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}
