import { relative, sep } from "node:path";
import type { PublicDiagnostic } from "./api-types.js";
import type { Comparison } from "./comparison.js";
import type { Diagnostic } from "./diagnostic.js";
import type { Fix } from "./fix.js";

export function publicDiagnostic(diagnostic: Diagnostic, cwd: string): PublicDiagnostic {
  const { code, severity, message, place, end = place, help, fixes = [] } = diagnostic;
  const file: string | null = place === undefined ? null : publicPath(place.file, cwd);
  return {
    code,
    severity,
    message,
    file,
    line: place?.line ?? null,
    column: place?.column ?? null,
    endLine: end?.line ?? null,
    endColumn: end?.column ?? null,
    help,
    fixes: fixes.map((fix: Fix): Fix => publicFix(fix, cwd)),
  };
}

function publicFix({ title, edits }: Fix, cwd: string): Fix {
  return { title, edits: edits.map((edit) => ({ ...edit, file: publicPath(edit.file, cwd) })) };
}

export function publicComparison({ name, file, line, status, reason, example }: Comparison, cwd: string): Comparison {
  return { name, file: publicPath(file, cwd), line, status, reason, example };
}

export function publicPath(path: string, cwd: string): string {
  return relative(cwd, path).replaceAll(sep, "/") || ".";
}
