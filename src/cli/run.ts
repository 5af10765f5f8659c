import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { writeStarter } from "../config/starter.js";
import { explain } from "../explain/explain.js";
import { STDOUT } from "../model/config.js";
import { hasErrors, internalError, type Diagnostic } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { PACKAGE_ROOT } from "../support/package-root.js";
import { builtInFiles } from "../write/built-ins.js";
import { findChanges, type Change } from "../write/changes.js";
import { writeFiles, type WriteResult } from "../write/write-files.js";
import { readCommand, type CopyCommand, type Request } from "./command.js";
import { formatDiagnostics } from "./diagnostics.js";
import { formatExplanations } from "./explanation.js";
import { helpText } from "./help.js";
import { summaryOf } from "./summary.js";

interface Stream {
  write(text: string): unknown;
}

export interface Terminal {
  readonly cwd: string;
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly colour?: boolean;
}

interface Output {
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
}

type Generator = typeof import("../generate.js");

/** Runs a command line and returns its exit status. Never throws. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await run(args, terminal);
  } catch (error: unknown) {
    terminal.stderr.write(formatDiagnostics([internalError(error)], "", terminal.colour ?? false));
    return 1;
  }
}

async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const { command, modes, diagnostics }: Request = await readCommand(args, terminal.cwd);
  if (command === undefined) return finish([], diagnostics, terminal);
  if (command.kind === "help" || command.kind === "version") {
    terminal.stdout.write(command.kind === "help" ? helpText() : `${version()}\n`);
    return 0;
  }
  if (command.kind === "init") return init(terminal);
  if (command.kind === "generate" && modes.explain) {
    const build = (await loadGenerator()).buildFiles(command.config);
    terminal.stdout.write(formatExplanations(explain(build.plan, build.names), false));
    return finish([], [...diagnostics, ...build.diagnostics], terminal);
  }
  const output: Output =
    command.kind === "generate"
      ? (await loadGenerator()).buildFiles(command.config)
      : { files: builtInFiles(command.directory, "all", await extensionFor(command)), diagnostics: [] };
  return deliver(output.files, [...diagnostics, ...output.diagnostics], terminal);
}

function init(terminal: Terminal): number {
  const diagnostics: Diagnostic[] = [];
  const file: string | undefined = writeStarter(
    terminal.cwd,
    (problem: Diagnostic): void => void diagnostics.push(problem),
  );
  if (file === undefined) return finish([], diagnostics, terminal);
  terminal.stderr.write(`Wrote ${basename(file)}.\n`);
  return 0;
}

function deliver(files: readonly OutputFile[], diagnostics: Diagnostic[], terminal: Terminal): number {
  if (hasErrors(diagnostics)) {
    // What would stop the writing is worth knowing in the same run.
    findChanges(files, (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic));
    return finish([], diagnostics, terminal);
  }
  const result: WriteResult = writeFiles(files);
  if (!hasErrors(result.diagnostics)) {
    for (const file of files) if (file.path === STDOUT) terminal.stdout.write(file.content);
  }
  return finish(result.changes, [...diagnostics, ...result.diagnostics], terminal);
}

function finish(changes: readonly Change[], diagnostics: readonly Diagnostic[], terminal: Terminal): number {
  const { cwd, stderr, colour = false }: Terminal = terminal;
  stderr.write(`${formatDiagnostics(diagnostics, cwd, colour)}${summaryOf(changes, diagnostics, cwd)}\n`);
  const errors: Diagnostic[] = diagnostics.filter(({ severity }: Diagnostic): boolean => severity === "error");
  if (errors.some(({ code }: Diagnostic): boolean => code === "bad-usage" || code === "bad-config")) return 2;
  return errors.length > 0 ? 1 : 0;
}

async function extensionFor({ directory, tsconfig, importExtension }: CopyCommand): Promise<".js" | ".ts" | ""> {
  if (importExtension === undefined) return (await loadGenerator()).importExtensionFor(directory, tsconfig);
  return importExtension === "none" ? "" : `.${importExtension}`;
}

/** On demand, because it loads the TypeScript compiler, which help and usage errors need not wait for. */
function loadGenerator(): Promise<Generator> {
  return import("../generate.js");
}

function version(): string {
  const manifest: { version: string } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"));
  return manifest.version;
}
