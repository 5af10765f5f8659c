import { dirname, relative } from "node:path";
import { slashed } from "../support/paths.js";

export type Extension = ".js" | ".ts" | "";

/** How one file imports another of the project. */
export function relativeSpecifier(importer: string, file: string, extension: Extension): string {
  const path: string = slashed(relative(dirname(importer), file));
  const [written = "", declaration, flavour = "", jsx] = /(\.d)?\.([cm])?[jt]s(x)?$/.exec(path) ?? [];
  const isSource: boolean = declaration === undefined && written.includes("t");
  const own: string =
    extension === ".ts" && isSource
      ? `.${flavour}ts${jsx ?? ""}`
      : extension === "" && flavour === ""
        ? ""
        : `.${flavour}js`;
  return `${path.startsWith("../") ? "" : "./"}${path.slice(0, path.length - written.length)}${own}`;
}
