import fs from "node:fs";
import path from "node:path";
import { getLibFiles, ts } from "../../src/compiler/compiler.js";
import { REPOSITORY } from "../support/process.js";
import { STRICT_OPTIONS } from "../support/strict-options.js";

const slashed = (file: string) => file.replaceAll(path.sep, "/");
const FILE = slashed(path.join(REPOSITORY, "open.mapper.ts"));
const LIBS = new Map(getLibFiles().map(({ fileName, text }) => [`/libs/${path.posix.basename(fileName)}`, text]));
const { options } = ts.convertCompilerOptionsFromJson({ ...STRICT_OPTIONS, noUnusedLocals: false }, REPOSITORY);

/** Marks the cursor in a text. */
export const CURSOR = "‸";

let openText = "";
let version = 0;

const read = (file: string) =>
  file === FILE ? openText : (LIBS.get(file) ?? (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined));

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => String(file === FILE ? version : 0),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(read(file) ?? ""),
  getCurrentDirectory: () => REPOSITORY,
  getDefaultLibFileName: () => "/libs/lib.d.ts",
  readFile: read,
  fileExists: (file) => read(file) !== undefined,
});

function open(text: string): number {
  const whole = `import type { Mapper } from "./src/config/mapper.js";\n${text}`;
  openText = whole.replace(CURSOR, "");
  version++;
  return whole.indexOf(CURSOR);
}

/** What the editor offers at the cursor, without the quotes that it puts around some keys. */
export function offered(text: string): string[] {
  const entries = service.getCompletionsAtPosition(FILE, open(text), {})?.entries ?? [];
  return entries.map(({ name }) => name.replaceAll('"', "")).toSorted();
}

/** The errors in a text, and the work that finding them took. */
export function checked(text: string): { errors: string[]; instantiations: number; types: number } {
  open(text);
  const errors = [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)];
  const program = service.getProgram()!;
  return {
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    instantiations: program.getInstantiationCount(),
    types: program.getTypeCount(),
  };
}
