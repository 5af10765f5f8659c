import { compareNamed } from "../compare/named-functions.js";
import type { Comparison } from "../model/comparison.js";
import { collector } from "../model/diagnostic.js";
import { publicComparison } from "../model/report.js";
import type { CompareCommand } from "./command.js";
import { comparisonText } from "./comparisons.js";
import { formatDiagnostics } from "./diagnostics.js";
import { formatJson } from "./json.js";
import type { Modes } from "./modes.js";
import { exitStatusOf } from "./outcome.js";
import { type Terminal, withProgress } from "./terminal.js";

/** Runs `datamapper compare` and returns its exit status. */
export async function runCompare(command: CompareCommand, { json }: Modes, terminal: Terminal): Promise<number> {
  const { cwd, stdout, stderr, colour = false }: Terminal = terminal;
  const { diagnostics, report }: ReturnType<typeof collector> = collector();
  const found: Comparison | undefined = await withProgress(terminal, (progress) => {
    progress("Comparing");
    return compareNamed({ ...command, cwd }, report);
  });
  const comparisons: Comparison[] = found === undefined ? [] : [publicComparison(found, cwd)];
  if (json) stdout.write(await formatJson({ diagnostics }, cwd, { comparisons }));
  else {
    stderr.write(formatDiagnostics(diagnostics, cwd, colour));
    stdout.write(comparisons.map(comparisonText).join(""));
  }
  return exitStatusOf({ diagnostics }) || (found?.status === "same" ? 0 : 1);
}
