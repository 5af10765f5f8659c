// What a style makes of a hand-written mapper. All of it is plain text and positions, so it outlives the checker.
import type { Callable, Inputs } from "../compare/comparer.js";
import type { KeySpelling } from "../model/config.js";
import type { Example } from "../model/comparison.js";
import type { Edit, ImportNeed } from "./text/edits.js";
import type { Workspace } from "./workspace.js";

/** One way to declare a field. */
export type Rung =
  /** A source path with flags and options. `isAutomatic` says that the field finds that path by itself. */
  | {
      readonly kind: "tag";
      readonly path: readonly string[];
      readonly isAutomatic: boolean;
      readonly suffix: string;
      /** The function that the old code calls here. Its own converter has to do all that it does. */
      readonly delegate?: string | undefined;
      /** The path leads through a value that may be absent, where the old code may throw and a path does not. */
      readonly crossesAbsent?: boolean | undefined;
    }
  | { readonly kind: "function"; readonly text: string; readonly tag?: string | undefined }
  /** The old code for the field stays where it is, around the call of the converter. */
  | { readonly kind: "stay" }
  | { readonly kind: "omit" };

export interface AdoptedField {
  readonly name: string;
  /** Its key in `fields`. */
  readonly key: string;
  /** The shortest comes first. A rung that fails gives way to the next. */
  readonly rungs: readonly Rung[];
  rung: number;
  /** Its value comes from a source field of its own name. */
  readonly hasNamesake: boolean;
  readonly comments: readonly string[];
}

export interface LeftOutField {
  readonly key: string;
  readonly isRequired: boolean;
}

/** One mapper, and the code that it replaces. */
export interface Translation {
  readonly mapperName: string;
  readonly converterName: string;
  /** The converter would get this name anyway. */
  readonly isNamedByDefault: boolean;
  readonly fields: readonly AdoptedField[];
  readonly keys?: KeySpelling | undefined;
  readonly trusts: boolean;
  readonly construct?: string | undefined;
  /** The nested object of the source that is flattened. */
  envelope?: string | undefined;
  keepsAbsent: boolean;
  /** Types that have to be declared above the mapper. */
  readonly declarations: readonly string[];
  /** The type arguments of `Mapper`, and the target's fields that the converter leaves out, for these written fields. */
  models(written: readonly AdoptedField[]): {
    readonly types: readonly string[];
    readonly leftOut: readonly LeftOutField[];
  };
}

export type LeftCause = "no-match" | "model" | "form" | "generation" | "types" | "run" | "in-use";

export type Outcome =
  | { readonly status: "same" }
  | { readonly status: "differs"; readonly reason: string; readonly example: Example | undefined }
  | { readonly status: "left"; readonly reason: string; readonly cause: LeftCause };

/** The two functions to compare. Without a `fresh` one, that is the first converter. */
export interface Contestants {
  readonly old: Callable;
  readonly fresh?: Omit<Callable, "overlay"> | undefined;
  readonly inputs: Inputs;
}

export interface Candidate {
  /** Tells it from all others. */
  readonly id: string;
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly lineCount: number;
  readonly workspace: Workspace;
  /** The function or class that registers it with a mapping library. */
  readonly profile?: string | undefined;
  /** It is set once nothing more is tried. */
  outcome?: Outcome | undefined;
  readonly plan?: AdoptionPlan | undefined;
}

export interface AdoptionPlan {
  readonly translations: readonly Translation[];
  readonly trial: Contestants;
  /** The file that gets the mappers, and the place in it. */
  readonly home: { readonly file: string; readonly at: number };
  /** The ids of the candidates that it calls. */
  readonly calls: readonly string[];
  /** It cannot be adopted without all of those. */
  readonly needsCallees: boolean;
  /** The function is one construction and nothing else, so its converter can stand for it. */
  readonly isBare: boolean;
  /** The changes to the project's files beside the mappers, for the rungs that the fields are on. */
  changes(): readonly FileChange[];
  /** Whether nothing uses the old code once these candidates are adopted. */
  isUnusedAfter?(adopted: ReadonlySet<string>): boolean;
}

export interface FileChange {
  readonly file: string;
  readonly edits: readonly Edit[];
  readonly imports: readonly ImportNeed[];
  /** The converters that the file has to import, wherever they are generated. */
  readonly converters: readonly string[];
}

export type Adoptable = Candidate & { readonly plan: AdoptionPlan };

export function rungOf({ rungs, rung }: AdoptedField): Rung {
  return rungs[rung] ?? { kind: "stay" };
}

/** Whether the converter gives the field its value. */
export function isWritten(field: AdoptedField): boolean {
  return rungOf(field).kind === "tag" || rungOf(field).kind === "function";
}

export function left(cause: LeftCause, reason: string): Outcome {
  return { status: "left", cause, reason };
}

/** What a style makes of one function or map: a plan, or the reason why there is none. */
export type PlanOrOutcome = Pick<Candidate, "plan" | "outcome">;

/** A fault in the translation of one mapper leaves that one, and the run goes on. */
export function guarded<T>(translate: () => T): T | PlanOrOutcome {
  try {
    return translate();
  } catch (error: unknown) {
    return { outcome: left("form", faultReason(error)) };
  }
}

export function faultReason(error: unknown): string {
  return `its translation failed, which is a fault in datamapper: ${String(error).split("\n")[0]}`;
}

export const NO_MATCH: Outcome = left("no-match", "no field would match by itself");
