import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { ancestorsOf, isInside } from "../../support/paths.js";

/** The nearest directory of the repository that has one of the files, from `start` upward. */
export function nearestWith(names: readonly string[], start: string): string | undefined {
  for (const directory of ancestorsOf(start)) {
    if (names.some((name: string): boolean => existsSync(join(directory, name)))) return directory;
    if (existsSync(join(directory, ".git"))) break;
  }
  return undefined;
}

/** For a formatter that reads `markers` only where it runs. Without any, it runs where the package's scripts do. */
export function workingDirectoryFor(file: string, cwd: string, markers: readonly string[]): string {
  const start: string = isInside(cwd, file) ? cwd : dirname(file);
  return nearestWith(markers, start) ?? nearestWith(["package.json"], start) ?? start;
}
