import { basename } from "node:path";
import type { BuiltRun } from "../cache/cache.js";
import { writeStarter } from "../config/starter.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { packageVersion } from "../support/package-root.js";
import { builtInFiles } from "../write/built-ins.js";
import { readCommand, type CopyCommand, type Request } from "./command.js";
import { formatDiagnostics } from "./diagnostics.js";
import { configuring, loadGenerator, runAfterEdits, runGeneration } from "./generation.js";
import { formatJson } from "./json.js";
import { crashOf, deliver, exitStatusOf, type RunOutcome } from "./outcome.js";
import { type CachedCommand, cacheOfCommand } from "./replay.js";
import { show } from "./show.js";
import type { Terminal } from "./terminal.js";

/** Runs a command line and returns its exit status. Never throws. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await run(args, terminal);
  } catch (error: unknown) {
    // This needs neither the flags nor the working directory, since reading either may be what failed.
    const outcome: RunOutcome = crashOf(error);
    if (args.includes("--json")) terminal.stdout.write(await formatJson(outcome, ""));
    else terminal.stderr.write(formatDiagnostics(outcome.diagnostics, "", terminal.colour ?? false));
    return 1;
  }
}

async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  if (args[0] === "--get-yargs-completions") {
    terminal.stdout.write(await (await import("./help.js")).completionsOf(args.slice(1)));
    return 0;
  }
  const { cache, modes, typed }: CachedCommand = await cacheOfCommand(args, terminal.cwd);
  const finish = async (outcome: RunOutcome): Promise<number> => {
    await show(outcome, modes, terminal);
    return exitStatusOf(outcome);
  };
  const replayed: BuiltRun | undefined = cache.replay();
  if (replayed !== undefined) return finish(await deliver(replayed.files, replayed.diagnostics, modes, replayed));
  const rebuilt = await runAfterEdits(configuring(args, terminal.cwd, typed), modes, terminal, cache);
  if (rebuilt !== undefined) return finish(rebuilt);
  const request: Request = await cache.record(() => readCommand(args, terminal.cwd, typed));
  const { command, diagnostics }: Request = request;
  if (command?.kind === "help" || command?.kind === "version") {
    const text: string = command.kind === "help" ? (await import("./help.js")).helpText() : packageVersion();
    const json: string = await formatJson({ diagnostics }, "", { [command.kind]: text });
    terminal.stdout.write(modes.json ? json : `${text.trimEnd()}\n`);
    return 0;
  }
  if (modes.watch && !diagnostics.some(isInCommandLine)) {
    await (await import("./watch/watch.js")).watch(args, request, cache, terminal);
    return 0;
  }
  switch (command?.kind) {
    case undefined:
      return finish({ diagnostics });
    case "generate":
      return finish(await runGeneration(command.config, request, terminal, { cache }));
    case "copy-converts": {
      const files: OutputFile[] = builtInFiles(command.directory, "all", await extensionFor(command));
      return finish(await deliver(files, [], modes, { formatter: command.formatter, cwd: terminal.cwd }));
    }
    case "adopt":
      return (await import("./adopt.js")).runAdopt(command, modes, terminal);
    case "compare":
      return (await import("./compare.js")).runCompare(command, modes, terminal);
    case "completion":
      terminal.stdout.write(await (await import("./help.js")).completionScript());
      return 0;
    case "init": {
      const problems: Diagnostic[] = [];
      const isLoose: boolean = (await loadGenerator()).isLooseAt(terminal.cwd);
      const file: string | undefined = writeStarter(
        terminal.cwd,
        isLoose,
        (problem): void => void problems.push(problem),
      );
      if (file === undefined) return finish({ diagnostics: problems });
      terminal.stderr.write(`Wrote ${basename(file)}.\n`);
      return 0;
    }
  }
}

/** No edit of a file can mend such a mistake. */
function isInCommandLine({ code, severity, place }: Diagnostic): boolean {
  return code === "bad-usage" && severity === "error" && place === undefined;
}

async function extensionFor({ directory, tsconfig, importExtension }: CopyCommand): Promise<".js" | ".ts" | ""> {
  if (importExtension === undefined) return (await loadGenerator()).importExtensionFor(directory, tsconfig);
  return importExtension === "none" ? "" : `.${importExtension}`;
}
