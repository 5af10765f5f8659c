import { type Adoption, planAdoption } from "../adopt/adopt.js";
import { type AppliedAdoption, applyAdoption } from "../adopt/apply.js";
import { publicComparison, publicPath } from "../model/report.js";
import { adoptionReport, patchOf } from "./adoption-report.js";
import type { AdoptCommand } from "./command.js";
import { formatDiagnostics } from "./diagnostics.js";
import { formatJson } from "./json.js";
import type { Modes } from "./modes.js";
import { exitStatusOf } from "./outcome.js";
import { type Terminal, withProgress } from "./terminal.js";

/** Runs `datamapper adopt` and returns its exit status, which does not depend on what it had to leave. */
export async function runAdopt({ paths, run }: AdoptCommand, { json }: Modes, terminal: Terminal): Promise<number> {
  const { cwd, stdout, stderr, colour = false, stdoutColour = false, isLive }: Terminal = terminal;
  const write: boolean = run.write === true;
  const adoption: Adoption = await withProgress(terminal, (show) =>
    planAdoption({ cwd, paths, config: run.config, overrides: run }, (stage, isStep): void => {
      if (isLive) show(stage);
      // A log gets a line for each stage, so that a long run does not look stuck.
      else if (!isStep && !json) stderr.write(`${stage}...\n`);
    }),
  );
  const applied: AppliedAdoption = applyAdoption(adoption, write);
  const { changes, diagnostics }: AppliedAdoption = applied;
  if (json) {
    const files = changes.map(({ change, diff }) => {
      const path: string = publicPath(change.file.path, cwd);
      return { path, status: write ? change.status : "stale", diff: `${patchOf(change, diff, cwd).join("\n")}\n` };
    });
    const comparisons = adoption.comparisons.map((one) => publicComparison(one, cwd));
    const { lines, unusedProfiles } = adoption;
    stdout.write(await formatJson({ diagnostics }, cwd, { files, comparisons, lines, unusedProfiles }));
  } else {
    if (exitStatusOf({ diagnostics }) === 0) stdout.write(adoptionReport(adoption, applied, write, cwd, stdoutColour));
    stderr.write(formatDiagnostics(diagnostics, cwd, colour));
  }
  return exitStatusOf({ diagnostics });
}
