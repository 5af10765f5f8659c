import { relative, sep } from "node:path";
import type { Diagnostic, DiagnosticCode, Severity } from "./diagnostic.js";

/** A diagnostic as `--json` and the library give it. What does not apply is null, so every key is always there. */
export interface PublicDiagnostic {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  /** Relative to the working directory, with forward slashes. */
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly help: string;
}

export function publicDiagnostic({ code, severity, message, place, help }: Diagnostic, cwd: string): PublicDiagnostic {
  const file: string | null = place === undefined ? null : publicPath(place.file, cwd);
  return { code, severity, message, file, line: place?.line ?? null, column: place?.column ?? null, help };
}

export function publicPath(path: string, cwd: string): string {
  return relative(cwd, path).replaceAll(sep, "/") || ".";
}
