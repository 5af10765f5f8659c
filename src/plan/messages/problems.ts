import type { Policy } from "../../model/config.js";
import type { Detail, Diagnostic, DiagnosticCode, Place } from "../../model/diagnostic.js";
import type { Conversion } from "../../model/plan.js";
import { slotText, type SourceFault } from "../../model/shape.js";
import type { TagFault } from "../../model/tag.js";
import type { Job } from "../core/job.js";
import { functionEntry } from "./wording.js";

/** An error about one value, with both its sides. */
export function errorFor(
  job: Job,
  code: DiagnosticCode,
  help: string,
  reason?: string,
  more: readonly Detail[] = [],
): Diagnostic {
  const { from, to } = job;
  return {
    code,
    severity: "error",
    message: `cannot convert ${from.path} -> ${to.path}${reason === undefined ? "" : `: ${reason}`}`,
    place: to.place ?? from.place ?? job.scope.mapping.place,
    details: [
      { label: "from", text: slotText(from.slot), place: to.place && from.place },
      { label: "to", text: slotText(to.slot) },
      ...more,
    ],
    help,
  };
}

export function refuse(
  job: Job,
  code: DiagnosticCode,
  help: string,
  reason?: string,
  more?: readonly Detail[],
): Conversion {
  return failed(errorFor(job, code, help, reason, more));
}

export function failed(diagnostic: Diagnostic): Conversion {
  return { kind: "problem", diagnostic };
}

/** The conversion, with diagnostics that count if it is used. */
export function noted(conversion: Conversion, ...diagnostics: readonly (Diagnostic | undefined)[]): Conversion {
  return diagnostics.reduceRight(
    (inner: Conversion, diagnostic) => (diagnostic ? { kind: "problem", diagnostic, inner } : inner),
    conversion,
  );
}

export function byPolicy(policy: Policy, diagnostic: Omit<Diagnostic, "severity">): Diagnostic | undefined {
  return policy === "ignore" ? undefined : { ...diagnostic, severity: policy === "warn" ? "warning" : "error" };
}

export function functionRemedy({ scope, from, to }: Job): string {
  const computing: string | undefined = /^(.+)\(.*\)$/.exec(from.path)?.[1];
  if (scope.mapping.config.declaration !== undefined && computing !== undefined)
    return `make ${computing} return ${slotText(to.slot)}`;
  const entry: string | undefined = functionEntry(scope, to);
  if (entry !== undefined) return `add ${entry}`;
  // A function that returns `unknown` is never picked by its types.
  const naming: string = to.slot.shape.kind === "unknown" ? "and name it" : "or name one";
  return `export a function (from: ${from.slot.shape.text()}) => ${to.slot.shape.text()} from a --cf source, ${naming} with func-to=`;
}

export function brokenSource(
  subject: string,
  { message, place }: SourceFault | { message: string; place: Place | undefined },
): Diagnostic {
  return {
    code: "broken-source",
    severity: "error",
    message: `cannot read ${subject}: ${message}`,
    place,
    help: "mend the error, or install or generate what is missing",
  };
}

export function badTag(subject: string, { message, help }: TagFault, place: Place | undefined): Diagnostic {
  return { code: "bad-tag", severity: "error", message: `in the tag of ${subject}, ${message}`, place, help };
}
