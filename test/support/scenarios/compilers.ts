import { createRequire } from "node:module";
import path from "node:path";
import type { ts } from "../../../src/compiler/compiler.js";
import { builtInFiles } from "../../../src/write/built-ins.js";
import { writeTree } from "../folders.js";
import { REPOSITORY, runNode, TSC } from "../process.js";
import { STRICT_OPTIONS } from "../strict-options.js";
import type { ScenarioRun } from "./runner.js";

const INTEGRATION = path.join(REPOSITORY, "integration/package.json");
const OLDEST = { module: "nodenext", target: "es2020", lib: ["es2020"], types: [], skipLibCheck: true };
const SINCE_5_8 = { isolatedDeclarations: true, erasableSyntaxOnly: true };
const WRONG = "wrong.ts";

export interface Compiler {
  readonly version: string;
  readonly settings: "strict" | "loose";
}

export const COMPILERS: Compiler[] = ["5.0", "6", "7"].flatMap((version) => [
  { version, settings: "strict" },
  { version, settings: "loose" },
]);

/** The errors in what the scenarios generated and in all built-ins. Those in a scenario's own files do not count. */
export async function errorsUnder({ version, settings }: Compiler, run: ScenarioRun): Promise<string[]> {
  const folder = `typescript-${version}-${settings}`;
  const builtIns = builtInFiles(folder, "all", ".js");
  const scenarios = run.generated.filter(({ status }) => status === 0);
  const pathsOf = (pick: (scenario: (typeof scenarios)[number]) => readonly string[], pattern: RegExp) =>
    scenarios.flatMap((one) => pick(one).flatMap((file) => (pattern.test(file) ? [`${one.name}/${file}`] : [])));
  const ours = [...pathsOf(({ changed }) => changed, /\.[cm]?tsx?$/), ...builtIns.map((file) => file.path)];

  const strictness =
    settings === "loose" ? { strict: false } : { ...STRICT_OPTIONS, ...(version !== "5.0" && SINCE_5_8) };
  const compilerOptions = {
    ...strictness,
    ...OLDEST,
    // It forbids `import` statements in the CommonJS scenarios; the others have passed it with their own settings.
    verbatimModuleSyntax: false,
    isolatedModules: settings === "strict",
    allowImportingTsExtensions: true,
    // Without emitting, the errors in models would hide those of isolatedDeclarations.
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ".",
    outDir: `${folder}/out`,
  };
  const files = [...ours, ...pathsOf(({ files }) => files, /\.d\.ts$/), `${folder}/${WRONG}`];
  writeTree(run.workFolder, {
    ...Object.fromEntries(builtIns.map((file) => [file.path, file.content])),
    [`${folder}/${WRONG}`]: 'export const wrong: number = "text";\nexport const inferred = Math.random();\n',
    [`${folder}.json`]: { compilerOptions, files },
  });

  const output =
    version === "7"
      ? (await runNode([TSC, "-p", `${folder}.json`, "--pretty", "false"], run.workFolder)).output
      : checkHere(version, run.workFolder, `${folder}.json`, [...ours, `${folder}/${WRONG}`]);
  // A syntax error anywhere stops the compiler before it checks a type.
  if (!output.includes(WRONG)) throw new Error(`no types were checked:\n${output}`);
  if ("isolatedDeclarations" in strictness && !output.includes(`${WRONG}(2,`)) {
    throw new Error(`no declarations were checked:\n${output}`);
  }
  return output.split(/^(?=\S)/m).filter((message) => ours.some((file) => message.startsWith(`${file}(`)));
}

/**
 * What `tsc -p project` prints about these files. In this process a compiler warms up once for both settings, and it
 * spends no time on the files whose errors do not count.
 */
function checkHere(version: string, folder: string, project: string, files: readonly string[]): string {
  const compiler: typeof ts = createRequire(INTEGRATION)(`typescript-${version}`);
  const { config } = compiler.readConfigFile(path.join(folder, project), compiler.sys.readFile);
  const { options, fileNames, errors } = compiler.parseJsonConfigFileContent(config, compiler.sys, folder);
  const host = { ...compiler.createCompilerHost(options), getCurrentDirectory: () => folder };
  const program = compiler.createProgram(fileNames, options, host);
  const refused = [...errors, ...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  if (refused.length > 0) return compiler.formatDiagnostics(refused, host);
  const found = files.flatMap((name) => {
    const file = program.getSourceFile(path.join(folder, name));
    if (file === undefined) throw new Error(`the program lacks ${name}`);
    return [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...program.getDeclarationDiagnostics(file),
    ];
  });
  return compiler.formatDiagnostics(found, host);
}
