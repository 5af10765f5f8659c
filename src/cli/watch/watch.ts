import { basename, dirname, resolve } from "node:path";
import picocolors from "picocolors";
import type { Build } from "../../run/generate.js";
import { IncrementalBuilder } from "../../run/incremental.js";
import type { FormatterName } from "../../model/config.js";
import { hasErrors } from "../../model/diagnostic.js";
import { isInside } from "../../support/paths.js";
import { formatterSettings } from "../../write/formatters/settings.js";
import { readCommand, type Request } from "../command.js";
import { runGeneration } from "../generation.js";
import { crashOf, type RunOutcome } from "../outcome.js";
import { show } from "../show.js";
import type { Terminal } from "../terminal.js";
import { counted, displayPath, type Colours } from "../text.js";
import { watchLoop } from "./loop.js";
import type { Watched } from "./snapshot.js";

const MOST_NAMED: number = 3;

/** Runs the command line now and after each change, until it is interrupted. `first` was read at `start`. */
export async function watch(args: readonly string[], first: Request, start: number, terminal: Terminal): Promise<void> {
  const { cwd, stderr, colour = false }: Terminal = terminal;
  const { dim }: Colours = picocolors.createColors(colour);
  let request: Request = first;
  // The last that was built, which stands in while the config is broken.
  let build: Build | undefined;
  // Of every run so far, since a failed one names none and a copy of a built-in outlives its use.
  const outputs: Set<string> = new Set();

  const builder: IncrementalBuilder = new IncrementalBuilder();

  const generate = async (changedPaths: readonly string[]): Promise<RunOutcome> => {
    if (changedPaths.length > 0) request = await readCommand(args, cwd);
    if (request.command?.kind !== "generate") return { diagnostics: request.diagnostics };
    const generation = await runGeneration(request.command.config, request, terminal, (config, options) =>
      builder.build(config, changedPaths, options),
    );
    build = generation.build;
    for (const { path } of build.files) outputs.add(path);
    return generation.outcome;
  };
  const rebuild = async (changedPaths: readonly string[]): Promise<Watched> => {
    const isFirst: boolean = changedPaths.length === 0;
    if (!isFirst) stderr.write(`\n${dim(`${clock()} Changed: ${describe(changedPaths, cwd)}`)}\n`);
    const older: Build | undefined = build;
    const outcome: RunOutcome = await generate(changedPaths).catch(crashOf);
    if (hasErrors(outcome.diagnostics)) builder.forget();
    const watched: Watched = watchedFor(request, build, [...outputs], cwd);
    show(outcome, first.modes, terminal, `${dim(clock())} `);
    if (isFirst) stderr.write(`${dim("Watching for changes. Ctrl-C stops.")}\n`);
    // What an older build found may be gone since, and that is no news.
    return build === older ? { ...watched, found: [] } : watched;
  };

  await watchLoop(rebuild, cwd, terminal.interruption?.() ?? new AbortController().signal, start);
  if (terminal.isLive) stderr.write("\n");
}

function watchedFor(request: Request, build: Build | undefined, outputs: readonly string[], cwd: string): Watched {
  const { missing = [], directories = [cwd] } = build?.lookups() ?? {};
  const absent: Set<string> = new Set(missing);
  const inputs: readonly string[] = build?.inputs ?? [];
  const formatter: FormatterName | undefined =
    request.command?.kind === "generate" ? request.command.config.formatter : undefined;
  const settings: string[] = formatter === undefined ? [] : formatterSettings(formatter, outputs, cwd);
  return {
    files: native([...request.inputs, ...inputs, ...settings, ...missing.filter((path) => !isFarFetched(path, cwd))]),
    found: native(inputs.filter((path) => !absent.has(path))),
    directories: native([...request.directories, ...directories]),
    outputs: native(outputs),
  };
}

/** The compiler looks for these in every directory up to the root, and to watch all those is not worth it. */
function isFarFetched(path: string, cwd: string): boolean {
  return ["node_modules", "package.json"].includes(basename(path)) && isInside(dirname(path), dirname(cwd));
}

/** The compiler's paths have forward slashes on every system. */
function native(paths: readonly string[]): string[] {
  return [...new Set(paths.map((path: string): string => resolve(path)))];
}

function describe(paths: readonly string[], cwd: string): string {
  if (paths.length > MOST_NAMED) return counted(paths.length, "file");
  return paths.map((path: string): string => displayPath(path, cwd)).join(", ");
}

function clock(): string {
  return new Date().toTimeString().slice(0, "00:00:00".length);
}
