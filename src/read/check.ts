import { ts } from "../compiler/compiler.js";
import type { LazyProgram } from "../compiler/lazy/lazy-program.js";
import { messageOf } from "../compiler/types.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { listWords } from "../model/words.js";
import { isTypeScriptFile, slashed } from "../support/paths.js";
import type { Loading } from "./models/models.js";

const CANNOT_FIND_MODULE: number = 2307;

/** The check compiles with `allowImportingTsExtensions` and one module setting, which are not every destination's. */
const ABOUT_SETTINGS: ReadonlySet<number> = new Set([1286, 1287, 1295, 1479, 1541, 2834, 2835, 2877, 6059, 6142]);

/** The compiler gave up: a comparison or an instantiation was too deep, a union too complex, or a function too long. */
const TOO_MUCH: ReadonlySet<number> = new Set([2321, 2563, 2589, 2590, 2799, 2859]);

/** Type-checks generated files in the project that they are for, before any is written. */
export function checkOutput(
  { project, main, roots }: Loading,
  read: LazyProgram,
  files: readonly OutputFile[],
): Diagnostic[] {
  // Output in the place of a file that the project reads would hide that file. The writing refuses it, as `not-generated`.
  const inputs: Set<string> = new Set(roots);
  const hidesInput = ({ path }: OutputFile): boolean =>
    inputs.has(slashed(path)) && !project.files.isGenerated(slashed(path));
  if (files.some(hidesInput)) return [];
  const texts: Map<string, string> = new Map(
    files.filter(({ path }) => isTypeScriptFile(path)).map(({ path, content }) => [slashed(path), content]),
  );
  // A checker reports a type that is too much for it only once. If it did so while reading, a new one has to check.
  const isUntroubled: boolean = read.getGlobalDiagnostics().length === 0;
  if (isUntroubled && project.extend(read, main, texts) && faultsIn(read, files).length === 0) return [];
  return faultsIn(project.load(main, roots, texts), files);
}

function faultsIn(program: ts.Program, files: readonly OutputFile[]): Diagnostic[] {
  return files
    .filter(({ kind }) => kind !== "built-in")
    .flatMap(({ path, plugins = [] }): Diagnostic[] => {
      const file: ts.SourceFile | undefined = program.getSourceFile(slashed(path));
      if (file === undefined) return [];
      const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      const real = errors.filter(
        ({ code, category }) => category === ts.DiagnosticCategory.Error && !ABOUT_SETTINGS.has(code),
      );
      // The other errors follow from these.
      const causes = real.filter(({ code }) => code === CANNOT_FIND_MODULE || TOO_MUCH.has(code));
      return (causes.length > 0 ? causes : real).map((error) => diagnosticFor(file, path, error, plugins));
    });
}

function diagnosticFor(
  file: ts.SourceFile,
  path: string,
  error: ts.Diagnostic,
  plugins: readonly string[],
): Diagnostic {
  const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
  const code: string = file.text.split("\n")[line]?.trim() ?? "";
  const shared = {
    severity: "error",
    place: { file: path },
    subject: { place: { file: path, line: line + 1 }, keys: [] },
    details: [{ label: "code", text: code.slice(0, 200) }],
  } as const;
  if (plugins.length > 0) {
    const message: string = `the code from the plug-in ${listWords(plugins, "or")} would not compile: ${messageOf(error)}`;
    return { ...shared, code: "plugin-failed", message, help: "mend the plug-in, or leave it out" };
  }
  if (error.code === CANNOT_FIND_MODULE) {
    const help: string = "add that package to the dependencies of the destination's package, and install it";
    return {
      ...shared,
      code: "broken-source",
      message: "the generated code needs a module that its directory cannot import",
      help,
    };
  }
  if (TOO_MUCH.has(error.code)) {
    const help: string = "split the model into nested ones, or convert its largest field with a function of your own";
    return {
      ...shared,
      code: "limit",
      message: `the compiler cannot check the generated code: ${messageOf(error)}`,
      help,
    };
  }
  const help: string =
    "this is a fault of datamapper: please report it with the two models; func-to= on the field works around it";
  return { ...shared, code: "internal", message: `the generated code would not compile: ${messageOf(error)}`, help };
}
