import { resolve } from "node:path";
import { RunCache } from "../../cache/cache.js";
import { type Diagnostic, hasErrors } from "../../model/diagnostic.js";
import { isGeneratedText } from "../../model/output.js";
import { mayHoldMapper } from "../../scan/reads.js";
import { asIfSaved, bytesOf } from "../../support/disk.js";
import { isTypeScriptFile, slashed } from "../../support/paths.js";
import { textOfFile } from "../../support/text-file.js";
import { formatterSettings } from "../../write/formatters/settings.js";
import type { RunPlace } from "../run-place.js";
import { type LintBuild, partialBuild, runFailureOf, wholeBuild, type WholeLintBuild } from "./builds.js";
import { Freshness } from "./freshness.js";
import { Outputs } from "./outputs.js";

/** A whole build, and all that holds only as long as it does. */
interface Base {
  readonly build: WholeLintBuild;
  readonly freshness: Freshness;
  readonly outputs: Outputs;
  /** The files that bear on some mapping. */
  readonly read: ReadonlySet<string>;
  /** The file whose lint made it. */
  readonly asker: string;
  readonly isOfUnsavedText: boolean;
  /** The build for the latest text of the one file that has changed since. */
  latest: { readonly file: string; readonly text: string; readonly build: LintBuild } | undefined;
}

/** Serves the lints of one run from as few builds as it can. */
export class LintSession {
  readonly #place: RunPlace;
  #base: Base | undefined;

  constructor(place: RunPlace) {
    this.#place = place;
  }

  /** Returns the diagnostics to show in the file. One that lies elsewhere is what stops the whole run. */
  async diagnosticsIn(file: string, text: string): Promise<Diagnostic[]> {
    if (isGeneratedText(text)) return [];
    const [base, build]: [Base, LintBuild] = await this.#buildFor(file, text);
    const isRead: boolean = base.read.has(file) || mayDeclare(text);
    // What a build makes of half-typed code would only mislead.
    const syntaxError: Diagnostic | undefined =
      isRead && isTypeScriptFile(file) ? (await import("./syntax.js")).syntaxErrorOfText(file, text) : undefined;
    if (syntaxError !== undefined) return [syntaxError];
    const own: Diagnostic[] = build.diagnostics.filter(({ place }) => place && slashed(place.file) === file);
    const failure: Diagnostic | undefined = runFailureOf(build);
    // Not every file of a lint need repeat that the config is broken.
    const isConcerned: boolean = isRead || file === base.asker;
    if (failure !== undefined && isConcerned && !hasErrors(own)) own.push(failure);
    return [...own, ...(await base.outputs.problemsFor(file, build, base.build))];
  }

  async #buildFor(file: string, text: string): Promise<[Base, LintBuild]> {
    const isUnsaved: boolean = textOfFile(file) !== text;
    const withText = <T>(work: () => T): T => (isUnsaved ? asIfSaved(file, text, work) : work());
    const base: Base | undefined = this.#base;
    if (base !== undefined) {
      const changed: readonly string[] = base.freshness.changedPaths(file, base.isOfUnsavedText);
      if (changed.every((path) => path === file)) {
        if (base.latest?.file === file && base.latest.text === text) return [base, base.latest.build];
        const isSame: boolean = !isUnsaved && changed.length === 0;
        if (isSame || isUnrelated(base, file, text)) return [base, base.build];
        const build: LintBuild | undefined = await withText(() => partialBuild(this.#place, base.build, file));
        if (build !== undefined) {
          base.latest = { file, text, build };
          return [base, build];
        }
      }
    }
    // A build that throws must not leave the old one in force.
    this.#base = undefined;
    this.#base = await withText(() => this.#newBase(file, text, isUnsaved));
    return [this.#base, this.#base.build];
  }

  async #newBase(file: string, text: string, isOfUnsavedText: boolean): Promise<Base> {
    const record: RunCache = RunCache.recording(this.#place.cwd);
    const build: WholeLintBuild = await record.record(() => wholeBuild(this.#place));
    const { config, loaded = [], files, value, diagnostics }: WholeLintBuild = build;
    const outputs: string[] = files.map(({ path }) => resolve(path));
    record.record(() => config?.formatter && formatterSettings(config.formatter, outputs, config.cwd).forEach(bytesOf));
    const read: Set<string> = new Set([
      ...loaded,
      ...diagnostics.flatMap(({ place }) => (place ? slashed(place.file) : [])),
      slashed(value?.file ?? ""),
    ]);
    const freshness: Freshness = new Freshness({ observations: record.observations(), outputs }, file);
    const latest: Base["latest"] = { file, text, build };
    return { build, freshness, outputs: new Outputs(), read, asker: file, isOfUnsavedText, latest };
  }
}

/** Whether no mapping reads the file, whatever has been typed into it. After a failure, it may be what was missing. */
function isUnrelated({ build, read }: Base, file: string, text: string): boolean {
  const isKnown: boolean = build.config?.plugins === undefined && runFailureOf(build) === undefined;
  return isKnown && !read.has(file) && !mayDeclare(text);
}

function mayDeclare(text: string): boolean {
  return mayHoldMapper(text) || text.includes("@datamapper");
}
