import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { CopyConverts } from "../model/config.js";
import type { OutputFile } from "../model/output.js";
import { cached } from "../support/lazy.js";
import { findUp } from "../support/paths.js";
import { decodeText } from "../support/text-file.js";
import { builtInFiles, builtInModuleOf } from "./built-ins.js";

const DEFAULT_DIRECTORY: string = "datamapper-converts";

/** Decides whether a destination imports the built-ins or gets a copy, and collects the modules to copy. */
export class BuiltInCopies {
  readonly directory: string;
  readonly #mode: CopyConverts["mode"];
  readonly #modules: Set<string> = new Set();
  readonly #dependents: Map<string, boolean> = new Map();

  constructor(setting: CopyConverts, firstDestination: string) {
    this.#mode = setting.mode;
    this.directory =
      (setting.mode === "always" ? setting.directory : undefined) ?? join(dirname(firstDestination), DEFAULT_DIRECTORY);
  }

  /** The copy that holds a built-in. Unset if this destination imports the package. */
  fileFor(destination: string, name: string): string | undefined {
    const folder: string = dirname(destination);
    if (
      this.#mode === "never" ||
      (this.#mode === "auto" && cached(this.#dependents, folder, () => dependsOnUs(folder)))
    )
      return undefined;
    const module: string = builtInModuleOf(name);
    this.#modules.add(module);
    return join(this.directory, `${module}.ts`);
  }

  files(extension: ".js" | ".ts" | ""): OutputFile[] {
    return builtInFiles(this.directory, [...this.#modules], extension);
  }
}

function dependsOnUs(directory: string): boolean {
  const manifest: string | undefined = findUp(directory, "package.json");
  try {
    return (
      manifest !== undefined && JSON.parse(decodeText(readFileSync(manifest))).dependencies?.datamapper !== undefined
    );
  } catch {
    return false;
  }
}
