// What passes between a comparer and its child process.
import type { Example } from "../model/comparison.js";
import type { Inputs } from "./value-spec.js";

export type ResultPath = readonly (string | number)[];

export interface Verdict {
  readonly status: "same" | "differs" | "left";
  /** One sentence for a user. Only `same` has none. */
  readonly reason?: string | undefined;
  /** Why it is `left`. */
  readonly cause?: "load" | "effect" | "timeout" | "exit" | "memory" | "too-few" | "unstable" | undefined;
  readonly example?: Example | undefined;
  /** Each place in the result at which some value differed, cut to two keys. */
  readonly paths: readonly ResultPath[];
}

/** What a top-level name stands for. An undefined `name` is the whole module. */
export type Link =
  | { readonly kind: "unit"; readonly unit: number; readonly name: string }
  | PackageLink
  | { readonly kind: "namespace"; readonly members: ReadonlyMap<string, Link> }
  | { readonly kind: "json"; readonly text: string; readonly name: string | undefined }
  | { readonly kind: "missing"; readonly reason: string };

export interface PackageLink {
  readonly kind: "package";
  readonly specifier: string;
  readonly importer: string;
  readonly name: string | undefined;
  /** Whether it only maps values, so that a statement which may not reach outside the process can still use it. */
  readonly isHarmless: boolean;
}

/** A top-level statement that changes a declaration, and so runs right after it. */
export interface Effect {
  readonly unit: number;
  /** If not, it only hands the value on, which cannot change a primitive or a function. */
  readonly isCertain: boolean;
  /** Whether it may do more than change the value. It then gets no package and no network. */
  readonly isConfined: boolean;
}

/** One top-level declaration as JavaScript. It runs when one of its names is first read. */
export interface SliceUnit {
  readonly file: string;
  readonly line: number;
  readonly names: readonly string[];
  readonly code: string;
  readonly links: ReadonlyMap<string, Link>;
  readonly effects: readonly Effect[];
}

/** A function, and all of the project that it can reach. */
export interface Slice {
  readonly units: readonly SliceUnit[];
  readonly entry: Link;
  /** The method to call, if the entry is a class or an object. */
  readonly member: string | undefined;
  /** The classes of the inputs, by `originName`. */
  readonly classes: ReadonlyMap<string, Link>;
}

export interface Assignment {
  readonly old: Slice;
  readonly fresh: Slice;
  readonly inputs: Inputs;
  readonly shrinks: boolean;
}

export interface Answer {
  readonly verdict: Verdict;
  /** Whether the user's code has left something running, so that the process must not be used again. */
  readonly isSpent: boolean;
}

/** The child's watchdog writes a `Stop` to this descriptor before it ends the process. */
export const WATCHDOG_DESCRIPTOR: number = 3;

export interface Stop {
  readonly cause: "timeout" | "memory";
  readonly side: "old" | "new";
}

/** The name under which a unit's code finds its `Hooks`. */
export const HOOKS: string = "$$datamapper";

/** The name of a default export that has none of its own. */
export const DEFAULT_NAME: string = "$$default";

export interface Hooks {
  readonly meta: object;
  /** Takes an object with a getter and a setter for each name that the unit declares. */
  declare(bindings: object): void;
  /** Takes a class, the initializers of its fields as methods, and the fields that only its constructor can set. */
  describe(made: Function, initializers: object, injected: readonly string[]): void;
  /** Defines what was a `#private` field. */
  hide(owner: object, key: string, value: unknown): void;
  /** Defines a static field whose initializer runs when it is first read. */
  defer(owner: object, key: string, valueOf: () => unknown): void;
  /** Stands in for a member that the slice left out. */
  dropped(name: string): never;
}

/** What makes a declaration the same one in two slices. */
export function originName(file: string, name: string): string {
  return `${file}#${name}`;
}

export function leftFor(cause: Verdict["cause"], reason: string): Verdict {
  return { status: "left", cause, reason, paths: [] };
}
