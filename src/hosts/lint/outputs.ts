import { relative } from "node:path";
import type { Mapping, RunConfig } from "../../model/config.js";
import { collector, type Diagnostic, hasErrors } from "../../model/diagnostic.js";
import type { OutputFile } from "../../model/output.js";
import { slashed } from "../../support/paths.js";
import { findChanges } from "../../write/changes.js";
import { formatted } from "../../write/formatted.js";
import { declaringFileOf, type LintBuild } from "./builds.js";

/** Compares the output of builds with the disk. It remembers what the formatter made of each file. */
export class Outputs {
  /** For each path, the first text that was formatted and the latest. */
  readonly #formatted: Map<string, OutputFile[]> = new Map();
  /** A formatter that fails is not started again for each file of a lint. */
  readonly #failures: WeakMap<LintBuild, readonly Diagnostic[]> = new WeakMap();

  /** Returns what is wrong with the outputs that `file` declares, each at the first mapping that goes there. */
  async problemsFor(file: string, build: LintBuild, whole: LintBuild): Promise<Diagnostic[]> {
    const { config, destinations, diagnostics, files }: LintBuild = build;
    if (config === undefined) return [];
    const isOwn = (mapping: Mapping | undefined): boolean => mapping !== undefined && declaringFileOf(mapping) === file;
    const isBuilt: boolean = !hasErrors(diagnostics);
    const problems: Diagnostic[] = [];
    for (const [path, mappings] of destinations ?? []) {
      const own: Mapping | undefined = mappings.find(isOwn);
      if (own === undefined) continue;
      const output: OutputFile[] = files.filter((one) => one.path === path);
      const found: readonly Diagnostic[] = isBuilt
        ? await this.#compare(output, build, config)
        : diagnostics.filter(({ place }) => place?.file === path);
      problems.push(...found.map((problem) => movedTo(own, problem, config.cwd)));
    }
    // Built-ins and the files of plug-ins belong to the whole run, so its first mapping stands for them.
    const first: Mapping | undefined = isOwn(whole.config?.mappings[0]) ? config.mappings.find(isOwn) : undefined;
    if (first === undefined || !isBuilt || problems.length > 0) return problems;
    const common: OutputFile[] = whole.files.filter(({ kind }) => kind !== "converters");
    return (await this.#compare(common, whole, config)).slice(0, 1).map((one) => movedTo(first, one, config.cwd));
  }

  async #compare(files: readonly OutputFile[], build: LintBuild, config: RunConfig): Promise<readonly Diagnostic[]> {
    if (config.formatter !== undefined && !this.#failures.has(build))
      this.#failures.set(build, await this.#format(build, config));
    const failures: readonly Diagnostic[] = this.#failures.get(build) ?? [];
    if (failures.length > 0) return failures;
    const { diagnostics, report } = collector();
    const finished: OutputFile[] = files.map((file) => this.#known(file) ?? file);
    for (const { file, status } of findChanges(finished, report, "compare")) {
      if (status === "unchanged") continue;
      const message: string =
        status === "created"
          ? "this file is missing, so the generated code is out of date"
          : "this file is out of date";
      report({ code: "stale", severity: "error", message, place: { file: file.path }, help: "run datamapper" });
    }
    return diagnostics;
  }

  /** Formats all new texts of the build at once, since a formatter is slow to start. */
  async #format({ files }: LintBuild, config: RunConfig): Promise<readonly Diagnostic[]> {
    const { diagnostics, report } = collector();
    const fresh: OutputFile[] = files.filter((file) => this.#known(file) === undefined);
    for (const file of fresh.length === 0 ? [] : await formatted(fresh, config, report))
      this.#formatted.set(file.path, [...(this.#formatted.get(file.path) ?? []).slice(0, 1), file]);
    return diagnostics;
  }

  #known({ path, content }: OutputFile): OutputFile | undefined {
    return this.#formatted.get(path)?.find(({ unformatted }) => unformatted === content);
  }
}

function movedTo({ place }: Mapping, problem: Diagnostic, cwd: string): Diagnostic {
  const subject: string = problem.place === undefined ? "" : `${slashed(relative(cwd, problem.place.file))}: `;
  return { ...problem, message: subject + problem.message, place };
}
