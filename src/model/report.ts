import { relative, sep } from "node:path";
import type { PublicDiagnostic } from "./api-types.js";
import type { Comparison } from "./comparison.js";
import type { Diagnostic } from "./diagnostic.js";

export function publicDiagnostic({ code, severity, message, place, help }: Diagnostic, cwd: string): PublicDiagnostic {
  const file: string | null = place === undefined ? null : publicPath(place.file, cwd);
  return { code, severity, message, file, line: place?.line ?? null, column: place?.column ?? null, help };
}

export function publicComparison({ name, file, line, status, reason, example }: Comparison, cwd: string): Comparison {
  return { name, file: publicPath(file, cwd), line, status, reason, example };
}

export function publicPath(path: string, cwd: string): string {
  return relative(cwd, path).replaceAll(sep, "/") || ".";
}
