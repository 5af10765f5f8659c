import { join } from "node:path";
import { compareText } from "../../support/collections.js";
import { isInPackage, packageNameOf } from "../../support/paths.js";
import type { Package, Packages } from "./packages.js";
import type { Project } from "./project.js";
import type { PackageEntry } from "./resolver.js";

/** Which of the packages that a program imports by name the generated code can import too. */
export class Reach {
  /** The generated code can import these packages. The shortest name comes first. */
  readonly direct: readonly PackageEntry[];
  /** Dependencies of a sibling in the workspace, which only that sibling is sure to resolve. */
  readonly indirect: readonly PackageEntry[];
  readonly #packages: Packages;
  readonly #named: ReadonlySet<Package | undefined>;
  readonly #current: Package | undefined;

  constructor({ packages, resolver, cwd }: Project, homes: readonly string[]) {
    const entries: PackageEntry[] = [...resolver.entries.values()].sort(
      (a, b) => a.specifier.length - b.specifier.length || compareText(a.specifier, b.specifier),
    );
    this.#packages = packages;
    this.#current = packages.of(join(cwd, "index.ts"));
    this.#named = new Set(entries.flatMap(({ file }) => (file === undefined ? [] : (packages.of(file) ?? []))));
    const all = [...new Set(homes.map((home) => packages.of(home)))];
    const outermost = all.filter((home) => !this.#named.has(home));
    const users = outermost.length > 0 ? outermost : all;
    const isDirect = ({ specifier, importers }: PackageEntry): boolean =>
      [...importers].some((importer) => !this.#named.has(importer) || users.includes(importer)) ||
      users.some((user) => user?.dependencies.has(packageNameOf(specifier)));
    this.direct = entries.filter(isDirect);
    this.indirect = entries.filter((entry) => !isDirect(entry));
  }

  /** Whether the project reaches the file by a package's name. */
  isForeign(file: string): boolean {
    const owner: Package | undefined = this.#packages.of(file);
    return isInPackage(file) || (owner !== this.#current && this.#named.has(owner));
  }

  /** Returns the entries that belong to the file's package. */
  into(file: string, entries: readonly PackageEntry[]): PackageEntry[] {
    const owner: Package | undefined = this.#packages.of(file);
    return entries.filter((entry) => entry.file !== undefined && this.#packages.of(entry.file) === owner);
  }

  directoryOf(file: string): string | undefined {
    return this.#packages.of(file)?.directory;
  }
}
