import { resolve } from "node:path";
import { type BuiltRun, RunCache } from "../../cache/cache.js";
import { readCommand, type Request } from "../../cli/command.js";
import { formatDiagnostics } from "../../cli/diagnostics.js";
import { configuring, runAfterEdits, runGeneration } from "../../cli/generation.js";
import { crashOf, deliver, type RunOutcome } from "../../cli/outcome.js";
import { type CachedCommand, cacheOfCommand } from "../../cli/replay.js";
import type { Terminal } from "../../cli/terminal.js";
import type { Diagnostic } from "../../model/diagnostic.js";
import type { Observation } from "../../model/inputs.js";
import { realPathOf } from "../../support/disk.js";
import { isInPackage } from "../../support/paths.js";
import type { RunPlace } from "../run-place.js";

/** The diagnostics of a run, each as the command prints it. */
export interface BundlerMessages {
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

export interface BundlerRun extends BundlerMessages {
  /** The project's own files that the run has read, and the directories that it has listed. */
  readonly files: readonly string[];
  readonly directories: readonly string[];
}

let queue: Promise<unknown> = Promise.resolve();

/** Does what the command does, and never throws. Builds for a client and a server take turns, so the second is replayed. */
export function generateFor(place: RunPlace): Promise<BundlerRun> {
  const run: Promise<BundlerRun> = queue.then(() => recordedRun(place));
  queue = run;
  return run;
}

export function messagesOf({ diagnostics }: RunOutcome, cwd: string): BundlerMessages {
  const printed = (wanted: Diagnostic["severity"]): string[] =>
    diagnostics
      .filter(({ severity }) => severity === wanted)
      .map((one) => formatDiagnostics([one], cwd, false).trimEnd());
  return { errors: printed("error"), warnings: printed("warning") };
}

/** The bundler does the talking. */
export function silentTerminal(cwd: string): Terminal {
  return { cwd, stdout: process.stdout, stderr: { write: (): void => {} } };
}

async function recordedRun({ args, cwd }: RunPlace): Promise<BundlerRun> {
  // This one records what the cache does not: a typed config, and all of a run that has no cache.
  const outer: RunCache = RunCache.recording(cwd);
  const records: RunCache[] = [outer];
  const run = async (): Promise<RunOutcome> => {
    const { cache, modes, typed }: CachedCommand = await cacheOfCommand(args, cwd);
    records.push(cache);
    const replayed: BuiltRun | undefined = cache.replay();
    if (replayed !== undefined) return deliver(replayed.files, replayed.diagnostics, modes, replayed);
    const rebuilt = await runAfterEdits(configuring(args, cwd, typed), modes, silentTerminal(cwd), cache);
    if (rebuilt !== undefined) return rebuilt;
    const request: Request = await cache.record(() => readCommand(args, cwd, typed));
    if (request.command?.kind !== "generate") return { diagnostics: request.diagnostics };
    return runGeneration(request.command.config, request, silentTerminal(cwd), { cache });
  };
  const outcome: RunOutcome = await outer.record(run).catch(crashOf);
  for (const code of outcome.printed ?? []) process.stdout.write(code);
  const observations: Observation[] = records.flatMap((record) => record.observations());
  const outputs: Set<string> = new Set(outcome.changes?.map(({ realPath }) => realPath));
  const pathsOf = (wanted: Observation[1]): string[] => {
    const asked = observations.filter(([answer, topic]) => topic === wanted && answer.length > 0);
    const paths: Set<string> = new Set(asked.map(([, , path]) => realPathOf(resolve(path))));
    return [...paths].filter((path) => !isInPackage(`${path}/`) && !outputs.has(path));
  };
  return { ...messagesOf(outcome, cwd), files: pathsOf("bytes"), directories: pathsOf("entries") };
}
