// What the project's config says about the mappers that are added, and the config that a project without one gets.
import { join, relative } from "node:path";
import type { MappingDraft, RunDraft } from "../config/draft.js";
import { findConfigFile, readRunDraft } from "../config/file.js";
import type { SettingsOrigin } from "../config/raw.js";
import type { RunConfig } from "../model/config.js";
import { collector, type Diagnostic, type Report } from "../model/diagnostic.js";
import { Project } from "../read/project/project.js";
import { completeRun } from "../scan/complete.js";
import { configValueOf, originOf, overridden, type Overrides } from "../scan/load.js";
import { slashed } from "../support/paths.js";
import type { Translation } from "./candidate.js";

/** The options that would change a converter's signature or add others, with the values that undo them. */
const PLAIN_OPTIONS = {
  inverse: false,
  update: false,
  withSlice: false,
  errors: "throw",
  deepCopy: false,
  recursive: true,
} as const;

export class ProjectSettings {
  readonly cwd: string;
  readonly draft: RunDraft;
  readonly #file: string | undefined;
  /** A project without any mapping gets a config for what its mappers share. */
  #isNew: boolean = false;

  private constructor(cwd: string, file: string | undefined, draft: RunDraft) {
    this.cwd = cwd;
    this.#file = file;
    this.draft = draft;
  }

  static async read(
    cwd: string,
    config: string | undefined,
    overrides: Overrides,
    report: Report,
  ): Promise<ProjectSettings> {
    const file: string | undefined = config ?? findConfigFile(cwd, report);
    const { raw, diagnostics = [] } = file === undefined ? {} : await configValueOf(file, cwd);
    diagnostics.forEach(report);
    const draft: RunDraft = (file && raw && readRunDraft(raw, originOf(file, cwd, report))) || {};
    const settings = new ProjectSettings(
      cwd,
      file,
      overridden(draft, { ...overrides, scan: file ? undefined : [] }, cwd),
    );
    const known = file === undefined ? await settings.run(new Map(), false) : undefined;
    settings.#isNew = known !== undefined && known.config === undefined;
    return settings;
  }

  get defaults(): MappingDraft {
    return this.draft.defaults ?? {};
  }

  /** Returns the options that each mapper has to write to undo the config's defaults. */
  get undoing(): [key: string, value: string | boolean][] {
    const defaults: Readonly<Record<string, unknown>> = { ...this.defaults };
    return Object.entries(PLAIN_OPTIONS).filter(([key, value]) => (defaults[key] ?? value) !== value);
  }

  /** Whether a new config says `on-null: keep` once, because most of the mappers would. */
  sharesKeep(translations: readonly Translation[]): boolean {
    const needing: number = translations.filter(({ keepsAbsent, trusts }) => keepsAbsent && !trusts).length;
    return this.#isNew && needing > 1 && 2 * needing >= translations.filter(({ trusts }) => !trusts).length;
  }

  /** Returns the path and the text of a first config, if a later run needs one to give the same files. */
  newConfig(sharesKeep: boolean): [path: string, text: string] | undefined {
    const { tsconfig, formatter } = this.draft;
    const lines: string[] = [
      ...(tsconfig === undefined ? [] : [`tsconfig: ${JSON.stringify(slashed(relative(this.cwd, tsconfig)))}`]),
      ...(formatter === undefined ? [] : [`formatter: ${formatter}`]),
      ...(sharesKeep
        ? ["defaults:", "  on-null: keep # a null stays null, as in the mappers that were written by hand"]
        : []),
    ];
    const path: string = slashed(join(this.cwd, "datamapper.config.yaml"));
    return this.#isNew && lines.length > 0 ? [path, ["scan: [.]", ...lines, ""].join("\n")] : undefined;
  }

  /** Reads the run that the project would have with these texts. */
  async run(
    texts: ReadonlyMap<string, string>,
    sharesKeep: boolean,
  ): Promise<{
    readonly config: RunConfig | undefined;
    readonly project: Project;
    readonly diagnostics: readonly Diagnostic[];
  }> {
    const { cwd, draft } = this;
    const { diagnostics, report } = collector();
    const project: Project = new Project(cwd, draft.tsconfig);
    for (const [path, text] of texts) project.files.assume(path, text);
    const origin: SettingsOrigin = originOf(this.#file ?? join(cwd, "datamapper.config.yaml"), cwd, report);
    const own: RunDraft = sharesKeep ? { ...draft, defaults: { onNull: "keep" } } : draft;
    const path: string = this.#file ?? this.newConfig(sharesKeep)?.[0] ?? cwd;
    return { config: await completeRun(own, origin, { project }, { path, share: "part" }), project, diagnostics };
  }
}
