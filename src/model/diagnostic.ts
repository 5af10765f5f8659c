import { tupleKey } from "../support/key.js";
import type { Fix } from "./fix.js";
import type { Place } from "./place.js";
import type { Help, PlacedRemedy, Site } from "./remedy.js";

export const DIAGNOSTIC_CODES = [
  "bad-usage",
  "bad-config",
  "model-not-found",
  "ambiguous-model",
  "broken-source",
  "bad-tag",
  "unmapped-target",
  "unmapped-source",
  "unmapped-member",
  "nullable-source",
  "guessed",
  "lost-field",
  "exposed-field",
  "leaked-field",
  "advice",
  "unused-setting",
  "ambiguous-field",
  "ambiguous-function",
  "no-conversion",
  "cannot-construct",
  "name-clash",
  "plugin-failed",
  "formatter-failed",
  "not-generated",
  "write-failed",
  "stale",
  "limit",
  "internal",
] as const;

export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];
export type Severity = "error" | "warning";

export type { Place };

/** One line under a message, such as `from  Money  src/order.ts:12:3`. */
export interface Detail {
  readonly label: string;
  readonly text: string;
  readonly place?: Place | undefined;
}

export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  readonly place?: Place | undefined;
  readonly details?: readonly Detail[];
  readonly help: string;
  /** What `help` offers, the likeliest first. */
  readonly remedies?: readonly PlacedRemedy[];
  /** Where the thing at `place` ends. `src/fixes` adds this and `fixes` to a diagnostic that is handed out. */
  readonly end?: { readonly line: number; readonly column: number };
  readonly fixes?: readonly Fix[];
  /** The model that a warning is about, so that a printer can group warnings. */
  readonly model?: string | undefined;
  /** The mapping or the line of output that it is about, and the field of the target, wherever `place` points. */
  readonly subject?: { readonly place: Place | undefined; readonly keys: readonly string[] } | undefined;
  /** The destination whose planning has met it. */
  readonly destination?: string | undefined;
}

/** A diagnostic of the planner, before its help is printed. */
export interface Finding extends Omit<Diagnostic, "help"> {
  readonly help: Help;
  /** The values that the message names. */
  readonly about?: { readonly from?: Site; readonly to?: Site };
}

export type Report = (diagnostic: Diagnostic) => void;

export function hasErrors(diagnostics: readonly Finding[]): boolean {
  return diagnostics.some((diagnostic: Finding): boolean => diagnostic.severity === "error");
}

/** Applies `warnings: error`, which turns every warning into an error. `advice` can fall on a right result, and stays. */
export function underPolicy<T extends Finding>(diagnostic: T, warnings: "warn" | "error"): T {
  return warnings === "error" && diagnostic.code !== "advice" ? { ...diagnostic, severity: "error" } : diagnostic;
}

export function placeKey(place: Place | undefined): string {
  return tupleKey(place?.file, place?.line, place?.column);
}

/** Two diagnostics with one key tell of the same problem. */
export function diagnosticKey({ code, message, place }: Finding): string {
  return tupleKey(code, message, placeKey(place));
}

/** Collects diagnostics, each once: several mappings can meet the same problem. */
export function collector(): { readonly diagnostics: readonly Diagnostic[]; readonly report: Report } {
  const diagnostics: Diagnostic[] = [];
  const seen: Set<string> = new Set();
  const report = (diagnostic: Diagnostic): void => {
    const key: string = diagnosticKey(diagnostic);
    if (!seen.has(key)) diagnostics.push(diagnostic);
    seen.add(key);
  };
  return { diagnostics, report };
}

/** Thrown out of work that could go on without end, and that has no way to return a diagnostic. */
export class LimitExceeded extends Error {
  readonly diagnostic: Diagnostic;

  constructor(message: string, place: Place | undefined, help: string) {
    super(message);
    this.diagnostic = { code: "limit", severity: "error", message, place, help };
  }
}

/** How the engine says that the stack, a string or a collection can grow no further. */
const EXHAUSTED: RegExp = /call stack size|Invalid string length|maximum size exceeded/;

/** Turns an error that nothing else has caught into a diagnostic. */
export function crashDiagnostic(error: unknown): Diagnostic {
  if (error instanceof LimitExceeded) return error.diagnostic;
  const reason: string = error instanceof Error ? error.message : String(error);
  if (EXHAUSTED.test(reason)) {
    return {
      code: "limit",
      severity: "error",
      message: `a type or an expression in the sources is too deep or too large to read: ${reason}`,
      help: "give the inner parts of a deeply nested type names of their own, or narrow the sources to the models' files",
    };
  }
  return {
    code: "internal",
    severity: "error",
    message: `datamapper stopped unexpectedly: ${reason.split("\n", 1)[0]}`,
    help: "report this as a bug, with the command and the smallest models that show it",
  };
}
