import { join } from "node:path";
import { isStandardFile } from "../../compiler/standard.js";
import { messageOf } from "../../compiler/types.js";
import type { Diagnostic } from "../../model/diagnostic.js";
import { quote } from "../../model/type-ref.js";
import { CONVERTS_DIRECTORY } from "../../support/package-root.js";
import { isInside, slashed } from "../../support/paths.js";
import { ts } from "../../compiler/compiler.js";
import { DIRECT_IMPORT } from "../project/project.js";
import type { Found } from "./lookup.js";
import type { Search } from "./request.js";

const PROBE_FILE: RegExp = /\/datamapper-model-\d+\.ts$/;

/** Whether the user has no such file, so that no message may point there. */
export function isInternalFile(path: string): boolean {
  return PROBE_FILE.test(path) || isStandardFile(path) || isInside(CONVERTS_DIRECTORY, path);
}

/**
 * A file that exists only in memory, for the checker to resolve a model expression. It declares a constant of that
 * type, because an alias would give the type a name that the user's code does not have.
 */
export interface Probe {
  readonly path: string;
  readonly text: string;
}

/** One name needs no probe, unless it has type parameters to be filled in or found missing. */
export function needsProbe({ expression }: Search, [found]: readonly Found[]): boolean {
  if (!expression.isName) return expression.text !== "unknown";
  return (found?.symbol.declarations ?? []).some(
    (node) => (node as ts.InterfaceDeclaration).typeParameters !== undefined,
  );
}

export function probeFor(search: Search, found: readonly Found[], index: number, cwd: string): Probe {
  const imports = found.map(({ exported: { origin, exported, name } }): string => {
    if (origin.kind !== "file" && origin.kind !== "package") return "";
    const from: string = origin.kind === "file" ? DIRECT_IMPORT + origin.path : origin.specifier;
    return exported === "default"
      ? `import type ${name} from ${quote(from)};\n`
      : `import type { ${name} } from ${quote(from)};\n`;
  });
  const base: string = search.sources[0]?.listing.base ?? search.request.sources[0]?.base ?? cwd;
  return {
    path: slashed(join(base, `datamapper-model-${index}.ts`)),
    text: `${[...new Set(imports)].join("")}export declare const model: ${search.expression.text};\n`,
  };
}

export function resolveProbe(
  program: ts.Program,
  probe: Probe,
  { request, expression }: Search,
): ts.TypeNode | Diagnostic {
  const file: ts.SourceFile | undefined = program.getSourceFile(probe.path);
  const type: ts.TypeNode | undefined = file?.statements.find(ts.isVariableStatement)?.declarationList.declarations[0]
    ?.type;
  const error = file && program.getSemanticDiagnostics(file).find(({ start = 0 }) => start >= (type?.pos ?? 0));
  if (type !== undefined && error === undefined) return type;
  return {
    code: "model-not-found",
    severity: "error",
    message: `${expression.text} does not resolve${error === undefined ? "" : `: ${messageOf(error).replace(/"\/[^"]*"\./g, "")}`}`,
    place: request.place,
    help: "write it as you would in a file that imports these names, with any type arguments",
  };
}
