// `datamapper adopt`: finds the hand-written mappers, declares each, and keeps those that are shown to be the same.
import { isUtf8 } from "node:buffer";
import type { Source } from "../model/config.js";
import type { Comparison } from "../model/comparison.js";
import { collector, type Diagnostic, hasErrors } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import { publicPath } from "../model/report.js";
import { Project } from "../read/project/project.js";
import type { Overrides } from "../scan/load.js";
import { groupBy } from "../support/collections.js";
import { bytesOf } from "../support/disk.js";
import { textOfFile } from "../support/text-file.js";
import { formatted } from "../write/formatted.js";
import { type Adoptable, type Candidate, guarded, left, type LeftCause, type Outcome } from "./candidate.js";
import { dependentsIn } from "./dependents.js";
import { findCandidates } from "./find.js";
import { type Progress, Rounds, type Settled } from "./rounds.js";
import { ProjectSettings } from "./settings.js";

export interface AdoptRequest {
  readonly cwd: string;
  readonly paths: readonly Source[];
  readonly config?: string | undefined;
  readonly overrides: Overrides;
}

export interface Adoption {
  readonly comparisons: readonly (Comparison & { readonly cause?: LeftCause | undefined })[];
  /** The edited sources, a first config if one is needed, and all that the project generates. */
  readonly files: readonly OutputFile[];
  /** Of the files that are written by hand and change, and of the converters for them. */
  readonly lines: { readonly before: number; readonly after: number; readonly generated: number };
  readonly unusedProfiles: readonly { readonly name: string; readonly file: string; readonly lines: number }[];
  readonly diagnostics: readonly Diagnostic[];
}

const BYTE_ORDER_MARK: string = "\uFEFF";

/** Works out the adoption, and writes nothing. */
export async function planAdoption(
  { cwd, paths, config, overrides }: AdoptRequest,
  progress: Progress = (): void => {},
): Promise<Adoption> {
  const { diagnostics, report } = collector();
  const nothing: Adoption = {
    comparisons: [],
    files: [],
    lines: { before: 0, after: 0, generated: 0 },
    unusedProfiles: [],
    diagnostics,
  };
  progress("Looking for mappers");
  const settings: ProjectSettings = await ProjectSettings.read(cwd, config, overrides, report);
  const project: Project = new Project(cwd, settings.draft.tsconfig);
  const candidates: Candidate[] = hasErrors(diagnostics) ? [] : findCandidates(project, paths, report);
  const adoptable: Adoptable[] = candidates.filter((one): one is Adoptable => one.plan !== undefined);
  const stranger: Adoptable | undefined = adoptable.find(
    ({ file }) => project.resolver.resolveFrom("datamapper", file) === undefined,
  );
  if (stranger !== undefined) {
    const message: string = "a mapper imports its type from datamapper, which this file cannot find";
    report({
      code: "broken-source",
      severity: "error",
      message,
      place: { file: stranger.file },
      help: "install datamapper in this project",
    });
  }
  if (hasErrors(diagnostics)) return nothing;
  for (const one of adoptable) one.outcome ??= guarded(() => ({ outcome: obstacleToEditing(one) })).outcome;

  const settled: Settled | Diagnostic[] | undefined = await new Rounds(adoptable, settings, progress).settle(
    dependentsIn(project),
  );
  if (Array.isArray(settled)) return { ...nothing, diagnostics: [...diagnostics, ...settled] };
  const comparisons = candidates.map(({ name, file, line, outcome = { status: "same" } }) => ({
    name,
    file,
    line,
    ...outcome,
  }));
  if (settled === undefined) return { ...nothing, comparisons };

  progress("Formatting");
  const newConfig: [string, string] | undefined = settings.newConfig(settled.sharesKeep);
  const sources: OutputFile[] = [...settled.texts].map(([path, text]) => sourceFile(path, text));
  const files: OutputFile[] = [
    ...(await formatted([...sources, ...settled.generated], settled.config, report)),
    ...(newConfig ? [sourceFile(...newConfig)] : []),
  ];
  return { comparisons, files, lines: linesOf(files), unusedProfiles: unusedProfiles(candidates, cwd), diagnostics };
}

function obstacleToEditing({ plan }: Adoptable): Outcome | undefined {
  const isPlain = (bytes: Buffer | undefined): boolean => !bytes || (isUtf8(bytes) && !bytes.includes(0));
  return plan.changes().every(({ file }) => isPlain(bytesOf(file)))
    ? undefined
    : left("form", "a file that would change is not saved as UTF-8");
}

function sourceFile(path: string, text: string): OutputFile {
  const hasMark: boolean = bytesOf(path)?.toString("utf8", 0, 3) === BYTE_ORDER_MARK;
  return { path, content: (hasMark ? BYTE_ORDER_MARK : "") + text, kind: "source", original: textOfFile(path) };
}

function linesOf(files: readonly OutputFile[]): Adoption["lines"] {
  const count = (texts: readonly (string | undefined)[]): number =>
    texts.reduce((sum: number, text = "") => sum + (text.match(/\n|[^\n]$/g)?.length ?? 0), 0);
  const sources: OutputFile[] = files.filter(({ kind }) => kind === "source");
  const converters: OutputFile[] = files.filter(({ kind }) => kind === "converters");
  return {
    before: count(sources.map(({ original }) => original)),
    after: count(sources.map(({ content }) => content)),
    generated: count(converters.map(({ content }) => content)) - count(converters.map(({ path }) => textOfFile(path))),
  };
}

function unusedProfiles(candidates: readonly Candidate[], cwd: string): Adoption["unusedProfiles"] {
  const adopted: Set<string> = new Set(candidates.flatMap(({ id, outcome }) => (outcome === undefined ? id : [])));
  const profiles = groupBy(
    candidates.filter(({ profile }) => profile !== undefined),
    ({ file, profile }) => `${file} ${profile}`,
  );
  return [...profiles.values()].flatMap((maps) => {
    const [{ profile: name = "", file = "" } = {}] = maps;
    const lines: number = maps.reduce((sum, { lineCount }) => sum + lineCount, 0);
    return maps.every(({ plan }) => plan?.isUnusedAfter?.(adopted))
      ? [{ name, file: publicPath(file, cwd), lines }]
      : [];
  });
}
