import fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { diskObserver, realPathOf } from "./disk.js";
import { systemCode } from "./system-error.js";

/** Like `followLinks`, for a path that may lead through a file as if that were a directory. */
export function followLinksPastFiles(path: string): string {
  try {
    return followLinks(path);
  } catch (error: unknown) {
    if (systemCode(error) !== "ENOTDIR") throw error;
    return join(followLinksPastFiles(dirname(path)), basename(path));
  }
}

/** Like `realpath`, for a path whose last parts, or whose link's target, may not exist yet. */
export function followLinks(path: string): string {
  // The cache must see a link that has been turned elsewhere.
  if (diskObserver() !== undefined) realPathOf(path);
  try {
    return fs.realpathSync.native(path);
  } catch (error: unknown) {
    if (systemCode(error) !== "ENOENT" || dirname(path) === path) throw error;
  }
  const parent: string = followLinks(dirname(path));
  const real: string = join(parent, basename(path));
  const isLink: boolean = fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  return isLink ? followLinks(resolve(parent, fs.readlinkSync(real))) : real;
}
