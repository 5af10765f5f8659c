import type { Policy } from "../../model/config.js";
import type { Detail, DiagnosticCode, Finding, Place } from "../../model/diagnostic.js";
import type { Conversion } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import { slotText, type SourceFault } from "../../model/shape.js";
import { respelling } from "../../model/suggest.js";
import type { TagFault } from "../../model/tag.js";
import type { Job } from "../core/job.js";
import { advise, bareTag, CF_SOURCE, either, functionEntry } from "./remedies.js";

/** An error about one value, with both its sides. */
export function errorFor(
  job: Job,
  code: DiagnosticCode,
  help: Help,
  reason?: string,
  more: readonly Detail[] = [],
): Finding {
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
    about: { from, to },
  };
}

export function refuse(
  job: Job,
  code: DiagnosticCode,
  help: Help,
  reason?: string,
  more?: readonly Detail[],
): Conversion {
  return failed(errorFor(job, code, help, reason, more));
}

export function failed(diagnostic: Finding): Conversion {
  return { kind: "problem", diagnostic };
}

/** The conversion, with diagnostics that count if it is used. */
export function noted(conversion: Conversion, ...diagnostics: readonly (Finding | undefined)[]): Conversion {
  return diagnostics.reduceRight(
    (inner: Conversion, diagnostic) => (diagnostic ? { kind: "problem", diagnostic, inner } : inner),
    conversion,
  );
}

export function byPolicy(policy: Policy, diagnostic: Omit<Finding, "severity">): Finding | undefined {
  return policy === "ignore" ? undefined : { ...diagnostic, severity: policy === "warn" ? "warning" : "error" };
}

export function functionRemedy({ scope, from, to }: Job): Help {
  // A function that returns `unknown` is never picked by its types.
  const naming: string = to.slot.shape.kind === "unknown" ? "and name it" : "or name one";
  const exporting: Help = advise`export a function (from: ${from.slot.shape.text()}) => ${to.slot.shape.text()} from ${CF_SOURCE}, ${naming} with ${bareTag(from, { option: "func-to" })}`;
  if (from.field.madeBy !== undefined)
    return either(exporting, `make ${from.field.madeBy} return ${slotText(to.slot)}`);
  const entry: Help | undefined = functionEntry(scope, to);
  return entry ? either(exporting, advise`add ${entry}`) : exporting;
}

export function functionTags({ from, to }: Job): Help {
  return advise`${bareTag(from, { option: "func-to" })} or ${bareTag(to, { option: "func-from" })}`;
}

export function brokenSource(
  subject: string,
  { message, place }: SourceFault | { message: string; place: Place | undefined },
): Finding {
  return {
    code: "broken-source",
    severity: "error",
    message: `cannot read ${subject}: ${message}`,
    place,
    help: "mend the error, or install or generate what is missing",
  };
}

export function badTag(
  subject: string,
  { message, help, word = "", meant }: TagFault,
  place: Place | undefined,
): Finding {
  const remedies = respelling(place, word, meant, "tag-word");
  return { code: "bad-tag", severity: "error", message: `in the tag of ${subject}, ${message}`, place, help, remedies };
}
