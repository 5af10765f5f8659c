import { readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type FormatterName, STDOUT } from "../../model/config.js";
import type { Diagnostic, Report } from "../../model/diagnostic.js";
import { isMarked, type OutputFile } from "../../model/output.js";
import { tupleKey } from "../../support/key.js";
import { cached } from "../../support/collections.js";
import { slashed } from "../../support/paths.js";
import { systemReason } from "../../support/system-error.js";
import { runScript } from "./command.js";
import { commandFailed, neverSettles, noticeLost, notInstalled } from "./failures.js";
import type { Formatter } from "./formatter.js";
import { installedScript } from "./installed.js";
import { Mirror } from "./mirror.js";
import { FORMATTERS } from "./registry.js";

export interface Formatting {
  readonly formatter: FormatterName;
  readonly cwd: string;
}

interface Draft {
  readonly file: OutputFile;
  /** Where the formatter takes the file to be. */
  readonly path: string;
  text: string;
}

/** The files that one command line can format. */
interface Batch {
  readonly script: string;
  readonly home: string;
  readonly drafts: Draft[];
}

/** Printed code is formatted as a file of this name in the working directory. */
const PRINTED_NAME: string = "datamapper-output.ts";
const MOST_PASSES: number = 6;

/** The files as the project's formatter leaves them. After reporting an error, it returns none. */
export async function formatFiles(
  files: readonly OutputFile[],
  { formatter: name, cwd }: Formatting,
  report: Report,
): Promise<OutputFile[]> {
  const formatter: Formatter = FORMATTERS[name];
  const drafts: Draft[] = files.map((file: OutputFile): Draft => draftOf(file, cwd));
  const failure: Diagnostic | undefined = await formatDrafts(drafts, formatter, cwd).catch(
    (error: unknown): Diagnostic => commandFailed(formatter, systemReason(error)),
  );
  if (failure === undefined)
    return drafts.map(({ file, text }: Draft): OutputFile => ({ ...file, content: text, unformatted: file.content }));
  report(failure);
  return [];
}

/** A formatter that keeps the line endings that it finds has to find those of the checkout. */
function draftOf(file: OutputFile, cwd: string): Draft {
  if (file.path === STDOUT) return { file, path: join(cwd, PRINTED_NAME), text: file.content };
  const text: string = hasCrlf(file.path) ? file.content.replace(/\r?\n/g, "\r\n") : file.content;
  return { file, path: resolve(file.path), text };
}

function hasCrlf(path: string): boolean {
  try {
    return statSync(path).isFile() && /^[^\n]*\r\n/.test(readFileSync(path, "latin1"));
  } catch {
    return false;
  }
}

async function formatDrafts(
  drafts: readonly Draft[],
  formatter: Formatter,
  cwd: string,
): Promise<Diagnostic | undefined> {
  const batches: Map<string, Batch> = new Map();
  const byDirectory: Map<string, Batch | undefined> = new Map();
  for (const draft of drafts) {
    const batch: Batch | undefined = cached(byDirectory, dirname(draft.path), (): Batch | undefined => {
      const script: string | undefined = installedScript(formatter, dirname(draft.path));
      if (script === undefined) return undefined;
      const home: string = formatter.homeOf(draft.path, cwd);
      return cached(batches, tupleKey(script, home), (): Batch => ({ script, home, drafts: [] }));
    });
    if (batch === undefined) return notInstalled(formatter, draft.path);
    batch.drafts.push(draft);
  }
  for (const batch of batches.values()) {
    const mirror: Mirror = new Mirror();
    try {
      const failure: Diagnostic | undefined = await formatBatch(batch, formatter, mirror);
      if (failure !== undefined) return failure;
    } finally {
      mirror.remove();
    }
  }
  const unmarked: Draft | undefined = drafts.find(
    ({ file, text }) => isMarked(file, file.content) && !isMarked(file, text),
  );
  return unmarked && noticeLost(formatter, unmarked.path);
}

/** Some formatters change their own output, and their check accepts only text that they leave as it is. */
async function formatBatch(
  { script, home, drafts }: Batch,
  formatter: Formatter,
  mirror: Mirror,
): Promise<Diagnostic | undefined> {
  mirror.prepare(
    drafts.map(({ path }: Draft): string => path),
    formatter,
  );
  for (const { path, text } of drafts) mirror.write(path, text);
  let unsettled: readonly Draft[] = drafts;
  for (let pass: number = 0; pass < MOST_PASSES && unsettled.length > 0; pass++) {
    const paths: string[] = unsettled.map(({ path }) => formatter.argumentFor(slashed(relative(home, path))));
    const printed: string | undefined = await runScript(
      script,
      formatter.flags,
      [...new Set(paths)],
      mirror.pathOf(home),
    );
    if (printed !== undefined) return commandFailed(formatter, mirror.translate(printed, home));
    unsettled = unsettled.filter((draft: Draft): boolean => {
      const before: string = draft.text;
      draft.text = mirror.read(draft.path);
      return draft.text !== before;
    });
  }
  const [restless]: readonly (Draft | undefined)[] = unsettled;
  return restless && neverSettles(formatter, restless.path, MOST_PASSES);
}
