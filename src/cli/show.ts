import { formatDiagnostics } from "./diagnostics.js";
import { formatExplanations } from "./explanation.js";
import { formatJson } from "./json.js";
import type { Modes } from "./modes.js";
import type { RunOutcome } from "./outcome.js";
import { summaryOf } from "./summary.js";
import type { Terminal } from "./terminal.js";

/** Prints an outcome: results to stdout, and messages to stderr. `prefix` starts the closing line. */
export async function show(outcome: RunOutcome, modes: Modes, terminal: Terminal, prefix: string = ""): Promise<void> {
  const { cwd, stdout, stderr, colour = false, stdoutColour = false }: Terminal = terminal;
  const { diagnostics, stale, printed = [], explanations = [] }: RunOutcome = outcome;
  if (modes.json) return void stdout.write(await formatJson(outcome, cwd));
  for (const code of printed) stdout.write(code);
  if (explanations.length > 0) {
    stdout.write(formatExplanations(explanations, stdoutColour));
    if (terminal.isLive) stderr.write("\n");
  }
  const summary: string = summaryOf(outcome, modes, cwd, colour);
  stderr.write(`${formatDiagnostics(diagnostics, cwd, colour, stale)}${prefix}${summary}\n`);
}
