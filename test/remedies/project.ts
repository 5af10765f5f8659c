import fs from "node:fs";
import path from "node:path";
import { Project, ts } from "ts-morph";
import type { Diagnostic } from "../../src/index.js";
import { MAPPER_PATHS, TestProject } from "../support/project.js";
import { installTool } from "../support/tools.js";
import type { Case, Remedy } from "./case.js";

/** The texts that a user can edit, by file name. */
type Inputs = Record<string, string>;
type Exports = Record<string, unknown>;

const COMMAND = "command line";
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es2022"],
    types: [],
    paths: MAPPER_PATHS,
  },
};
const CONFIG = "conversion-functions: [./functions.ts]\ndefaults: { destination: out.ts }\noptions:\n";

function inputsOf({ models, functions = "", files, flags = "", mappings, command }: Case): Inputs {
  const usual = mappings ? "-c config.yaml" : "--from A --to B -d out.ts --cf ./functions.ts";
  return {
    [COMMAND]: `${command ?? usual} ${flags}`,
    "models.ts": models,
    "functions.ts": functions,
    ...(mappings && { "config.yaml": CONFIG + mappings.map((mapping) => `  - ${mapping}\n`).join("") }),
    ...files,
  };
}

function followed(before: Inputs, { edit = {}, flags = "", functions = "", files = {} }: Remedy): Inputs {
  const inputs = { ...before };
  for (const [old, replacement] of Object.entries(edit)) {
    const places = Object.entries(inputs).flatMap(([name, text]) => {
      const [head, ...tails] = text.split(old);
      return tails.map((tail) => ({ [name]: head + replacement + tail }));
    });
    if (places.length !== 1) throw new Error(`the inputs have ${places.length} places with: ${old}`);
    Object.assign(inputs, places[0]);
  }
  inputs[COMMAND] += ` ${flags}`;
  inputs["functions.ts"] += `\n${functions}`;
  for (const [name, text] of Object.entries(files)) {
    if (text === null) delete inputs[name];
    else inputs[name] = text;
  }
  return inputs;
}

/** The project of a case, as it is or after one of its remedies. */
export class RemedyProject extends TestProject {
  readonly #command: string;
  readonly #modules = new Map<string, Exports>();

  constructor(given: Case, remedy?: Remedy) {
    const { [COMMAND]: command = "", ...files } = remedy ? followed(inputsOf(given), remedy) : inputsOf(given);
    const models = [
      ...(files["models.ts"] ?? "").matchAll(/export (?:abstract )?(?:interface|type|class|enum) (\w+)/g),
    ];
    const imports = `import { ${models.map(([, name]) => name).join(", ")} } from "./models.js";\n`;
    super({ "tsconfig.json": TSCONFIG, ...files, "functions.ts": imports + files["functions.ts"] });
    this.#command = command;
    const tool = remedy?.installs ?? given.installed;
    if (tool) installTool(tool, this.folder);
    const { latin1 } = given;
    if (latin1 && !remedy?.files?.[latin1]) fs.writeFileSync(this.path(latin1), this.read(latin1), "latin1");
  }

  /** Whether a remedy of the case makes just these changes, and so tests them already. */
  static pastes(given: Case, texts: Inputs): boolean {
    const before = inputsOf(given);
    const isSame = (after: Inputs) =>
      Object.entries({ ...before, ...texts }).every(([name, text]) => after[name]?.trim() === text.trim());
    return given.remedies.some((remedy) => isSame(followed(before, remedy)));
  }

  async report(): Promise<{ status: number; diagnostics: Diagnostic[] }> {
    const { status, output } = await this.attempt(`${this.#command} --json`);
    return { status, diagnostics: JSON.parse(output).diagnostics };
  }

  /** The value of an expression. Types are not checked here; see `typeErrors`. */
  async evaluate(expression: string, output: string): Promise<unknown> {
    const converters = this.#load(this.path(output));
    const first = /^export (?:async )?function (\w+)/m.exec(this.read(output))?.[1] ?? "";
    const scope = { ...this.#load(this.path("models.ts")), ...converters, convert: converters[first] };
    return new Function(...Object.keys(scope), `return ${expression};`)(...Object.values(scope));
  }

  #load(file: string): Exports {
    const known = this.#modules.get(file);
    if (known !== undefined) return known;
    const exports: Exports = {};
    this.#modules.set(file, exports);
    const load = (specifier: string): Exports =>
      this.#load(
        specifier.startsWith(".")
          ? path.resolve(path.dirname(file), specifier.replace(/\.js$/, ".ts"))
          : this.path(`node_modules/${specifier}/index.js`),
      );
    new Function("exports", "require", transpiled(fs.readFileSync(file, "utf8")))(exports, load);
    return exports;
  }
}

/** Checks the files and what they import, other than copied built-ins. One program for all is much the fastest. */
export function typeErrors(files: readonly string[]): string[] {
  const { options } = ts.convertCompilerOptionsFromJson(TSCONFIG.compilerOptions, ".");
  const compiler = new Project({
    compilerOptions: options,
    resolutionHost: (host) => ({
      resolveModuleNames: (names, importer) =>
        names.map((name) => {
          const found = ts.resolveModuleName(name, importer, options, host).resolvedModule;
          return found && { ...found, resolvedFileName: firstCopyOf(found.resolvedFileName) };
        }),
    }),
  });
  for (const file of files) compiler.addSourceFileAtPath(file);
  const program = compiler.getProgram().compilerObject;
  return program
    .getSourceFiles()
    .filter(({ fileName, isDeclarationFile }) => !isDeclarationFile && !fileName.includes("/datamapper-converts/"))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, start = 0, messageText }) => {
      const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line] ?? "";
      return `${ts.flattenDiagnosticMessageText(messageText, " ")} At: ${line.trim()}`;
    });
}

const firstCopies = new Map<string, string>();

/** Equal copies of a built-in are parsed once. Any other file stands for itself. */
function firstCopyOf(file: string): string {
  if (!file.includes("/datamapper-converts/")) return file;
  const text = fs.readFileSync(file, "utf8");
  if (!firstCopies.has(text)) firstCopies.set(text, file);
  return firstCopies.get(text) ?? file;
}

/** Most projects hold copies of the same built-ins. */
const scripts = new Map<string, string>();

function transpiled(source: string): string {
  const script =
    scripts.get(source) ?? ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  scripts.set(source, script);
  return script;
}
