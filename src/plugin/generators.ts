import { isAbsolute, resolve } from "node:path";

import { ts } from "../compiler/compiler.js";
import type { LoadedPlugin, RunPlugins } from "../model/config.js";
import type { Diagnostic, Place, Report } from "../model/diagnostic.js";
import type { PluginFile, PluginGeneratorContext, PluginLocation } from "../model/plugin-api.js";
import { pluginFailure } from "../model/plugin.js";
import type { SourceFault } from "../model/shape.js";
import { plainRef, type SymbolRef, type TypeRef } from "../model/type-ref.js";
import type { ProgramAccess } from "../read/read.js";
import { firstOf } from "../support/collections.js";
import { followLinks, followLinksPastFiles } from "../support/links.js";
import { isInside } from "../support/paths.js";
import { unlessStalled } from "../support/stall.js";
import { type Annotated, declarationsWith } from "./declarations.js";
import { PluginMistake, reportOf, sortOf } from "./mistake.js";
import type { Views } from "./views.js";
import { printedRef, reachableRef } from "./written-type.js";

/** A file that a generator has asked for, before its names are resolved to imports. */
export interface FileRequest {
  readonly plugin: LoadedPlugin;
  /** An absolute path inside the config's directory. */
  readonly path: string;
  /** A symbol that stands alone in the list is imported as a value. */
  readonly parts: readonly (string | TypeRef | SymbolRef)[];
  readonly overwrite: boolean;
}

const FILE_HELP: string =
  "return a list of { path, content }, where content is text, or a list of texts, declarations and types";

/** Runs every generator, one after another. */
export async function runGenerators(
  { loaded, directory }: RunPlugins,
  access: ProgramAccess,
  views: Views,
  report: Report,
): Promise<FileRequest[]> {
  const requests: FileRequest[] = [];
  for (const plugin of loaded) {
    for (const generator of plugin.generators) {
      const found: Annotated[] = declarationsWith(generator.tag, access, views);
      const faults: Diagnostic[] = found.flatMap((one) => faultsIn(access, one));
      faults.forEach(report);
      if (faults.length > 0) continue;
      const context: PluginGeneratorContext = Object.freeze({
        error(location: PluginLocation | undefined, message: string): void {
          const place: Place | undefined =
            typeof location?.file === "string" ? { ...location, file: resolve(directory, location.file) } : undefined;
          report(
            pluginFailure(
              plugin,
              `reports: ${String(message)}`,
              `mend the declaration, or remove its @${generator.tag}`,
              place,
            ),
          );
        },
      });
      try {
        const files: unknown = await unlessStalled(
          generator.generate(
            found.map(({ view }) => view),
            context,
          ),
        );
        if (!Array.isArray(files))
          throw new PluginMistake(`returned ${sortOf(files)} from its generator for @${generator.tag}`, FILE_HELP);
        for (const file of files as unknown[]) {
          const { path, content, overwrite }: Partial<Record<keyof PluginFile, unknown>> = Object(file);
          const parts = (Array.isArray(content) ? content : [content]).map((part: unknown) =>
            contentPart(part, found, access, views),
          );
          requests.push({ plugin, path: pathInside(directory, path), parts, overwrite: overwrite === true });
        }
      } catch (error: unknown) {
        report(reportOf(plugin, error, `in its generator for @${generator.tag}`));
      }
    }
  }
  return requests;
}

/** The compiler passes over a syntax error or a missing type, and the generator would then see too little. */
function faultsIn({ context }: ProgramAccess, { view, nodes }: Annotated): Diagnostic[] {
  const members = nodes.flatMap((node): readonly ts.Node[] =>
    ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node) ? node.members : [],
  );
  const fault: SourceFault | undefined = firstOf([...nodes, ...members], (node) => context.faultIn(node));
  const help: string = "mend the error, or install or generate what is missing";
  return fault === undefined
    ? []
    : [
        {
          code: "broken-source",
          severity: "error",
          message: `cannot read ${view.name}: ${fault.message}`,
          place: fault.place,
          help,
        },
      ];
}

function contentPart(
  part: unknown,
  found: readonly Annotated[],
  { context }: ProgramAccess,
  views: Views,
): FileRequest["parts"][number] {
  if (typeof part === "string") return part;
  const type: ts.Type | undefined = views.behind(part)?.type;
  if (type !== undefined) return printedRef(context, type);
  const { view, symbol, nodes }: Partial<Annotated> = found.find((one) => one.view === part) ?? {};
  if (view === undefined) throw new PluginMistake(`returned ${sortOf(part)} as the content of a file`, FILE_HELP);
  if (symbol === undefined || nodes?.some(ts.isSourceFile))
    throw new PluginMistake(
      `writes the module ${view.name}, which has no name to import`,
      "write its import as text, with the path in its location",
    );
  return view.kind === "interface" || view.kind === "type"
    ? plainRef(reachableRef(context, symbol, "type"))
    : reachableRef(context, symbol, "value");
}

function pathInside(directory: string, path: unknown): string {
  if (typeof path !== "string" || path === "" || /\p{Cc}/u.test(path))
    throw new PluginMistake("returned a file without a usable path", FILE_HELP);
  const whole: string = resolve(directory, path.replaceAll("\\", "/"));
  // A symbolic link inside the directory may lead out of it.
  const isInsideIt: boolean =
    whole !== directory &&
    isInside(followLinks(directory), followLinksPastFiles(whole)) &&
    (isAbsolute(path) || isInside(directory, whole));
  if (!isInsideIt)
    throw new PluginMistake(
      `would write ${path}, which lies outside the config's directory`,
      "give the file a path inside that directory",
    );
  return whole;
}
