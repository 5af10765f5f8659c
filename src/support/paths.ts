import { dirname, join, sep } from "node:path";
import { kindOfPath } from "./disk.js";

/** With forward slashes, as the compiler and import specifiers have them. */
export function slashed(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** The directory and all those above it, nearest first. */
export function ancestorsOf(directory: string): string[] {
  const parent: string = dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}

/** The nearest file of that name, in the directory or above it. */
export function findUp(directory: string, name: string): string | undefined {
  return ancestorsOf(directory)
    .map((ancestor: string): string => join(ancestor, name))
    .find((path: string): boolean => pathExists(path));
}

export function pathExists(path: string): boolean {
  return kindOfPath(path) !== undefined;
}

/** The package.json of the package that a file is in, or would be in. */
export function manifestAbove(file: string): string | undefined {
  return findUp(dirname(file), "package.json");
}

export function isInside(directory: string, path: string): boolean {
  return `${slashed(path)}/`.startsWith(`${slashed(directory).replace(/\/$/, "")}/`);
}

export function isInPackage(path: string): boolean {
  return slashed(path).includes("/node_modules/");
}

/** Returns the installed package that holds the file. `@types/name` counts as `name`. */
export function packageOfFile(path: string): string | undefined {
  const name: string | undefined = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(slashed(path))?.[1];
  return name?.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}

/** Returns the package of a specifier: `@acme/models` for `@acme/models/user`. */
export function packageNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function isTypeScriptFile(path: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(path);
}
