// Generates, type-checks and compares all candidates together, until each is the same or has been given up.
import { Comparer, type Verdict } from "../compare/comparer.js";
import type { RunConfig } from "../model/config.js";
import { type Diagnostic, hasErrors } from "../model/diagnostic.js";
import type { OutputFile } from "../model/output.js";
import type { Converter } from "../model/plan.js";
import { calleesOf, reachableFrom } from "../plan/finish/graph.js";
import { type Build, buildFiles } from "../run/generate.js";
import { cached, groupBy } from "../support/collections.js";
import { slashed } from "../support/paths.js";
import { findChanges } from "../write/changes.js";
import { blameForVerdict, Blamer } from "./blame.js";
import { type Adoptable, left } from "./candidate.js";
import { destinationOf, type Draft, draftFor } from "./draft.js";
import { type Blame, settleDependencies, stepDown } from "./ladder.js";
import type { ProjectSettings } from "./settings.js";
import type { Workspace } from "./workspace.js";

/** The project with every remaining candidate adopted. */
export interface Settled extends Draft {
  readonly config: RunConfig;
  readonly generated: readonly OutputFile[];
  /** The changed and the generated files together. */
  readonly overlay: ReadonlyMap<string, string>;
}

/** Is told what the run is busy with. A `step` is one of many within a stage. */
export type Progress = (stage: string, isStep?: boolean) => void;

/** Each round moves a field down its ladder or gives a candidate up. Few ladders have more than five rungs. */
const MOST_ROUNDS: number = 30;

export class Rounds {
  readonly #all: readonly Adoptable[];
  readonly #settings: ProjectSettings;
  readonly #progress: Progress;
  readonly #comparers: Map<Workspace, Comparer> = new Map();
  /** For each candidate that was found the same, the code that it was compared with. */
  readonly #compared: Map<Adoptable, string> = new Map();
  /** The texts in which no new type error was found. */
  readonly #checked: Map<string, string> = new Map();

  constructor(all: readonly Adoptable[], settings: ProjectSettings, progress: Progress) {
    this.#all = all;
    this.#settings = settings;
    this.#progress = progress;
  }

  /** Returns undefined if no candidate remains, and the errors if the project's own mappings fail. */
  async settle(dependents: (changed: readonly string[]) => string[]): Promise<Settled | Diagnostic[] | undefined> {
    try {
      for (let round: number = 1; ; round++) {
        settleDependencies(this.#all);
        const open: Adoptable[] = this.#all.filter(({ outcome }) => outcome === undefined);
        if (open.length === 0) return undefined;
        this.#progress(`Round ${round}: generating ${open.length} converters`);
        const result: Settled | Blame[] | { errors: Diagnostic[] } = await this.#generate(open);
        if ("errors" in result) return result.errors;
        let blames: Blame[] = Array.isArray(result)
          ? result
          : this.#typeErrors(open, result, [...result.overlay.keys()]);
        if (!Array.isArray(result) && blames.length === 0) {
          blames = await this.#compare(open, result, round);
          if (blames.length === 0) blames = this.#typeErrors(open, result, dependents([...result.texts.keys()]));
          if (blames.length === 0) return result;
        }
        stepDown(round < MOST_ROUNDS ? blames : blames.map((blame) => ({ ...blame, isFinal: true })));
      }
    } finally {
      await Promise.all([...this.#comparers.values()].map((comparer) => comparer.close()));
    }
  }

  async #generate(open: readonly Adoptable[]): Promise<Settled | Blame[] | { errors: Diagnostic[] }> {
    const draft: Draft = draftFor(open, this.#settings);
    const { config, project, diagnostics: early } = await this.#settings.run(draft.texts, draft.sharesKeep);
    const planned: Build | undefined = config && !hasErrors(early) ? buildFiles(config, { project }) : undefined;
    const build: Build | undefined = (await planned?.withGenerated?.()) ?? planned;
    const generated: readonly OutputFile[] = build?.files ?? [];
    const diagnostics: Diagnostic[] = [...early, ...(build?.diagnostics ?? [])];
    findChanges(generated, (diagnostic) => void diagnostics.push(diagnostic), "compare");
    const overlay = new Map([
      ...draft.texts,
      ...generated.map(({ path, content }) => [slashed(path), content] as const),
    ]);
    const blamer: Blamer = new Blamer(open, overlay);
    const blames: Blame[] = diagnostics.flatMap((diagnostic) => blamer.forDiagnostic(diagnostic));
    if (blames.length > 0) return blames;
    const declared = new Set(config?.mappings.map(({ declaration }) => `${declaration?.file} ${declaration?.name}`));
    const unseen: Adoptable[] = open.filter(({ plan }) =>
      plan.translations.some((one) => !declared.has(`${plan.home.file} ${one.mapperName}`)),
    );
    const isEmpty: boolean = early.length === 1 && config === undefined;
    if (unseen.length > 0 && (isEmpty || !hasErrors(diagnostics)))
      return unseen.map((one) => final(one, "in-use", "the config's scan does not cover its file"));
    if (config === undefined || build === undefined || hasErrors(diagnostics)) return { errors: diagnostics };
    const picked: Blame[] = pickedByOthers(open, build);
    return picked.length > 0 ? picked : { ...draft, config, generated, overlay };
  }

  #typeErrors(open: readonly Adoptable[], { overlay }: Settled, files: readonly string[]): Blame[] {
    const blamer: Blamer = new Blamer(open, overlay);
    const workspaces = groupBy(open, ({ workspace }) => workspace);
    const due: string[] = files.filter(
      (file) => /\.[cm]?tsx?$/.test(file) && (!overlay.has(file) || this.#checked.get(file) !== overlay.get(file)),
    );
    this.#progress(`Type-checking ${due.length} files`, true);
    const faults = [...workspaces.keys()].flatMap((workspace) => {
      const own: string[] = due.filter((file) => workspaces.size === 1 || workspace.tsconfig.matches(file));
      workspace.add(own.filter((file) => !overlay.has(file)));
      return workspace.newFaults(new Map([...overlay].filter(([file]) => /\.[cm]?tsx?$/.test(file))), own);
    });
    for (const file of due)
      if (!faults.some((fault) => fault.file.fileName === file)) this.#checked.set(file, overlay.get(file) ?? "");
    return faults.flatMap((fault): Blame[] => {
      const blames: Blame[] = blamer.forTypeError(fault);
      const reason: string = `the project would gain a type error: ${fault.message.split("\n")[0]}`;
      // In a file that names no mapper, the message may. Without that, no change is known to be harmless.
      const named: Adoptable[] = open.filter(({ plan }) =>
        plan.translations.some(({ mapperName }) => fault.message.includes(mapperName)),
      );
      const editing: Adoptable[] = open.filter(({ plan }) =>
        plan.changes().some(({ file }) => file === fault.file.fileName),
      );
      const suspects: readonly Adoptable[] = [named, editing].find((found) => found.length > 0) ?? open;
      return blames.length > 0 ? blames : suspects.map((one) => final(one, "types", reason));
    });
  }

  async #compare(open: readonly Adoptable[], { overlay }: Settled, round: number): Promise<Blame[]> {
    const byId: Map<string, Adoptable> = new Map(open.map((one) => [one.id, one]));
    const reachedBy = (start: Adoptable): Set<Adoptable> => {
      const reached: Set<Adoptable> = new Set([start]);
      for (const { plan } of reached)
        for (const id of plan.calls) if (byId.has(id)) reached.add(byId.get(id) as Adoptable);
      return reached;
    };
    const codeOf = (candidate: Adoptable): string =>
      [...reachedBy(candidate)]
        .flatMap((one) => [one.plan.home.file, destinationOf(one, this.#settings)])
        .map((file) => overlay.get(file))
        .join("\0");
    const due: Adoptable[] = open.filter((one) => this.#compared.get(one) !== codeOf(one));
    let done: number = 0;
    const verdicts: Map<Adoptable, Verdict> = new Map(
      await Promise.all(
        due.map(async (candidate): Promise<[Adoptable, Verdict]> => {
          const { workspace, plan } = candidate;
          const { old, fresh, inputs } = plan.trial;
          const comparer = cached(
            this.#comparers,
            workspace,
            () => new Comparer({ compilerOptions: workspace.tsconfig.options }),
          );
          const converter = {
            file: destinationOf(candidate, this.#settings),
            name: plan.translations[0]?.converterName ?? "",
          };
          const verdict: Verdict = await comparer.compare(old, { ...(fresh ?? converter), overlay }, inputs);
          this.#progress(`Round ${round}: comparing, ${++done} of ${due.length}`, true);
          return [candidate, verdict];
        }),
      ),
    );
    const differs = (candidate: Adoptable): boolean => verdicts.get(candidate)?.status === "differs";
    return [...verdicts].flatMap(([candidate, verdict]): Blame[] => {
      if (verdict.status === "same") return (this.#compared.set(candidate, codeOf(candidate)), []);
      // A function that calls one which differs is judged once that one is mended.
      const waits: boolean = [...reachedBy(candidate)].some(
        (other) => differs(other) && !reachedBy(other).has(candidate),
      );
      return waits && differs(candidate) ? [] : [blameForVerdict(candidate, verdict)];
    });
  }
}

/** A mapping that the project had before would call a new converter for its nested pair, and so could change. */
function pickedByOthers(open: readonly Adoptable[], { plan }: Build): Blame[] {
  const ownerOf = ({ mapping: { config } }: Converter): Adoptable | undefined =>
    open.find(
      ({ plan: { home, translations } }) =>
        home.file === config.declaration?.file &&
        translations.some(({ mapperName }) => mapperName === config.declaration?.name),
    );
  const older: Converter[] = plan.converters.filter((one) => one.role === "root" && ownerOf(one) === undefined);
  const picked = new Set(
    reachableFrom(older)
      .flatMap(calleesOf)
      .flatMap((callee) => (callee.role === "root" ? (ownerOf(callee) ?? []) : [])),
  );
  return [...picked].map((one) =>
    final(one, "in-use", "a mapping of the project would start to use it for a nested model"),
  );
}

function final(candidate: Adoptable, ...[cause, reason]: Parameters<typeof left>): Blame {
  return { candidate, translations: [], fields: [], outcome: left(cause, reason), isFinal: true };
}
