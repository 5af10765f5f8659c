import colours from "picocolors";
import type { Adoption } from "../adopt/adopt.js";
import type { AppliedAdoption } from "../adopt/apply.js";
import type { LeftCause } from "../adopt/candidate.js";
import { publicComparison, publicPath } from "../model/report.js";
import type { Change } from "../write/changes.js";
import { comparisonText } from "./comparisons.js";
import { counted, printable } from "./text.js";

/** For each cause, what it means and what a user can do next. */
const NEXT_STEPS: Readonly<Record<LeftCause | "differs", string>> = {
  differs: "The converter gave another result. If the old one is wrong, write the mapper by hand.",
  run: "The old function could not be tried. Write the mapper by hand, and check it with your own tests.",
  form: "The code has a form that is not translated. Move what is named out of the way, and run adopt again.",
  generation: "No converter could be generated. Write the mapper by hand, and the diagnostic will say how to go on.",
  types: "The change would not compile. Exporting or naming the type often helps.",
  "in-use": "The change does not fit the project's config. Adjust that, and run adopt again.",
  model: "These belong to their models, and can stay as they are.",
  "no-match": "No field would match by itself, so a mapper would be no shorter. These can stay as they are.",
};

/** The diff of the sources, the counts, and last what was left. Generated files are only counted. */
export function adoptionReport(
  adoption: Adoption,
  { changes }: AppliedAdoption,
  write: boolean,
  cwd: string,
  isColoured: boolean,
): string {
  const { bold, cyan, green, red } = colours.createColors(isColoured);
  const { comparisons, lines, unusedProfiles } = adoption;
  const styles: Readonly<Record<string, (text: string) => string>> = { "+": green, "-": red, "@": cyan };
  const sources = changes.filter(({ change }) => change.file.kind === "source");
  const diff: string[] = sources
    .flatMap(({ change, diff: hunks }) => patchOf(change, hunks, cwd))
    .map((line) => (styles[line.charAt(0)] ?? String)(line.split("\t").map(printable).join("\t")));
  const listed = (isWanted: (one: Adoption["comparisons"][number]) => boolean): string[] =>
    comparisons
      .filter(isWanted)
      .flatMap((one) => comparisonText(publicComparison(one, cwd)).trimEnd().split("\n"))
      .map((line) => `  ${line}`);
  const count = (wanted: string): number => comparisons.filter(({ status }) => status === wanted).length;
  const section = (title: string, body: readonly string[]): string[] =>
    body.length === 0 ? [] : [bold(title), ...body, ""];
  const files: string = `${counted(sources.length, "source file")} and ${counted(changes.length - sources.length, "generated file")}`;
  const outcome: string[] = [
    `Lines in the changed sources: ${lines.before} before, ${lines.after} after. Generated: ${lines.generated}.`,
    write ? `Wrote ${files}.` : `Nothing was changed. Run again with --write to write ${files}.`,
  ];
  return [
    ...diff,
    ...(diff.length > 0 ? [""] : []),
    ...section(
      "The same on every value that was tried:",
      listed(({ status }) => status === "same"),
    ),
    ...section(
      "Nothing uses these profiles any more, so they can be deleted:",
      unusedProfiles.map(({ name, file, lines: own }) => printable(`  ${file} ${name} (${counted(own, "line")})`)),
    ),
    `Found ${counted(comparisons.length, "mapper")}: ${count("same")} same, ${count("differs")} differs, ${count("left")} left.`,
    ...(changes.length > 0 ? outcome : []),
    "",
    ...Object.entries(NEXT_STEPS).flatMap(([group, title]) =>
      section(
        title,
        listed(({ status, cause }) => (cause ?? status) === group),
      ),
    ),
  ]
    .join("\n")
    .replace(/\n*$/, "\n");
}

/** Returns the lines of one file's unified diff. */
export function patchOf({ file, status }: Change, hunks: readonly string[], cwd: string): string[] {
  const path: string = publicPath(file.path, cwd);
  return [`--- ${status === "created" ? "/dev/null" : `a/${path}`}`, `+++ b/${path}`, ...hunks];
}
