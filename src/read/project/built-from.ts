import { isInside } from "../../support/paths.js";
import { kindOfPath } from "../../support/disk.js";
import type { Package } from "./packages.js";
import type { Tsconfigs } from "./tsconfig.js";

const DECLARATION: RegExp = /\.d\.([cm]?ts)$/;

/** The source file that a package's declaration file is built from, or will be: `src/a.ts` for `dist/esm/a.d.ts`. */
export function builtFrom(declaration: string, { directory }: Package, tsconfigs: Tsconfigs): string | undefined {
  if (!DECLARATION.test(declaration) || !isInside(directory, declaration)) return undefined;
  const segments: string[] = declaration.slice(directory.length + 1).split("/");
  const family = tsconfigs.familyAt(`${directory}/index.ts`);
  const roots: string[] = [...family.flatMap(({ rootDir }) => rootDir ?? []), `${directory}/src`, directory];
  return segments
    .slice(1)
    .map((_, index) => segments.slice(index + 1).join("/"))
    .flatMap((rest) => [".$1", ".ts", ".tsx"].map((extension) => rest.replace(DECLARATION, extension)))
    .flatMap((rest) => roots.map((root) => `${root}/${rest}`))
    .find((path) => kindOfPath(path) === "file");
}
