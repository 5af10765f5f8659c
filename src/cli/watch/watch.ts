import { resolve } from "node:path";
import picocolors from "picocolors";
import { RunCache } from "../../cache/cache.js";
import type { InputChange } from "../../cache/changes.js";
import { hasErrors } from "../../model/diagnostic.js";
import type { RunConfig } from "../../model/config.js";
import type { Observation, RunInputs } from "../../model/inputs.js";
import type { Build } from "../../run/generate.js";
import { rebuild, type Rebuilt } from "../../run/incremental.js";
import type { BuildMemory } from "../../run/memory.js";
import { askDisk, bytesOf, entriesOfDirectory, kindOfPath } from "../../support/disk.js";
import { ancestorsOf } from "../../support/paths.js";
import { formatterSettings } from "../../write/formatters/settings.js";
import { readCommand, type Request } from "../command.js";
import { configuring, deliverBuild, runGeneration } from "../generation.js";
import { crashOf, type RunOutcome } from "../outcome.js";
import { show } from "../show.js";
import type { Terminal } from "../terminal.js";
import { counted, displayPath, type Colours } from "../text.js";
import { watchLoop } from "./loop.js";

const MOST_NAMED: number = 3;

/** Runs the command line now and after each change, until it is interrupted. `opened` has recorded `first`. */
export async function watch(
  args: readonly string[],
  first: Request,
  opened: RunCache,
  terminal: Terminal,
  onOutcome?: (outcome: RunOutcome) => void,
): Promise<void> {
  const { cwd, stderr, colour = false }: Terminal = terminal;
  const { dim }: Colours = picocolors.createColors(colour);
  let memory: Build["memory"] | undefined;
  // Of every run so far, since a failed one names none and a copy of a built-in outlives its use.
  const outputs: Set<string> = new Set();
  let observations: readonly Observation[] = [];
  let isPartial: boolean = false;

  const generate = async (changes: readonly InputChange[], cache: RunCache): Promise<RunOutcome> => {
    const remember = ({ formatter }: RunConfig, build: Build): void => {
      // An explanation is made from the plan of every mapping.
      memory = first.modes.explain ? undefined : build.memory;
      for (const { path } of build.files) outputs.add(resolve(path));
      if (formatter !== undefined) formatterSettings(formatter, [...outputs], cwd).forEach(bytesOf);
    };
    isPartial = false;
    const earlier: BuildMemory | undefined = memory?.();
    const part: Rebuilt | undefined =
      earlier && (await cache.record(() => rebuild(earlier, changes, configuring(args, cwd))));
    if (part !== undefined) {
      isPartial = true;
      cache.record(() => remember(part.config, part.build));
      return deliverBuild(part, first.modes, cache);
    }
    const request: Request = changes.length === 0 ? first : await cache.record(() => readCommand(args, cwd));
    if (request.command?.kind !== "generate") {
      // A config that is code does not tell what it lacks, so all that counted before still does.
      cache.record(() => [entriesOfDirectory(cwd), observations.map(([, ...question]) => askDisk(...question))]);
      return { diagnostics: request.diagnostics };
    }
    const { config } = request.command;
    return runGeneration(config, request, terminal, { cache, onBuilt: (build) => remember(config, build) });
  };
  const runOnce = async (changes: readonly InputChange[]): Promise<RunInputs> => {
    const changed: Set<string> = new Set(changes.map(({ path }) => path));
    const isFirst: boolean = changed.size === 0;
    if (!isFirst) stderr.write(`\n${dim(`${clock()} Changed: ${describe([...changed], cwd)}`)}\n`);
    const cache: RunCache = isFirst ? opened : RunCache.recording(cwd);
    const outcome: RunOutcome = await generate(changes, cache).catch(crashOf);
    if (hasErrors(outcome.diagnostics)) memory = undefined;
    // The destinations that were left out still rest on the earlier answers.
    const kept: Observation[] = isPartial ? observations.filter(([, , path]) => !changed.has(resolve(path))) : [];
    observations = afterWriting(joined(kept, cache.observations()), [...outputs], cwd);
    await show(outcome, first.modes, terminal, `${dim(clock())} `);
    onOutcome?.(outcome);
    if (isFirst) stderr.write(`${dim("Watching for changes. Ctrl-C stops.")}\n`);
    return { observations, outputs: [...outputs] };
  };

  await watchLoop(runOnce, cwd, terminal.interruption?.() ?? new AbortController().signal);
  if (terminal.isLive) stderr.write("\n");
}

function joined(kept: readonly Observation[], later: readonly Observation[]): Observation[] {
  const asked: Set<string> = new Set(kept.map(([, ...question]) => question.join("\0")));
  return [...kept, ...later.filter(([, ...question]) => !asked.has(question.join("\0")))];
}

/** Writing an output is no change, but deleting it is, and so is clearing away a file that is in its place. */
function afterWriting(observations: readonly Observation[], outputs: readonly string[], cwd: string): Observation[] {
  const own: Set<string> = new Set(outputs.flatMap(ancestorsOf));
  const written: RunCache = RunCache.recording(cwd);
  written.record(() => outputs.filter((path) => kindOfPath(path) === "file").forEach(bytesOf));
  const others: Observation[] = observations.filter(
    ([, topic, path]) => topic === "entries" || topic === "glob" || (topic !== "usedOutput" && !own.has(resolve(path))),
  );
  return [...others, ...written.observations()];
}

function describe(paths: readonly string[], cwd: string): string {
  if (paths.length > MOST_NAMED) return counted(paths.length, "file");
  return paths.map((path: string): string => displayPath(path, cwd)).join(", ");
}

function clock(): string {
  return new Date().toTimeString().slice(0, "00:00:00".length);
}
