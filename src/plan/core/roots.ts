import type { SideName } from "../../model/config.js";
import type { Finding } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type {
  Absence,
  AbsentOutcome,
  Body,
  Constant,
  Conversion,
  Converter,
  End,
  FunctionCall,
} from "../../model/plan.js";
import { type Model, severalSources } from "../../model/reading.js";
import { present } from "../../model/shape.js";
import { keepsAbsent } from "../absence/keep.js";
import { checkConstruct } from "../classes/makers.js";
import { functionNames, functionsNamed, type SourceArgument, sourceArguments } from "../functions/functions.js";
import { marked } from "../hidden/passages.js";
import { errorFor } from "../messages/problems.js";
import { advise, CF_SOURCE, setTo, suggestValue } from "../messages/remedies.js";
import { checkOnlyFields } from "../scope/only-fields.js";
import { checkTrust } from "../untyped/trusted.js";
import { KEPT_NULL, KEPT_UNDEFINED, NULL, UNDEFINED, zeroValue } from "./constants.js";
import { rootJob } from "./derive.js";
import type { Job, Scope, Side } from "./job.js";
import { type Registry, UNPLANNED } from "./planner.js";
import { contentOf, listShape } from "./synthetic.js";

/** Declares the converters of one direction of a mapping. Their bodies are planned once all are known. */
export function declareRoots(registry: Registry, scope: Scope): Converter[] {
  const { mapping, options, inverse, from, to } = scope;
  const aliases = [mapping.config.from.alias, mapping.config.to.alias];
  const acceptsAbsent: boolean = from.slot.nullable || from.slot.undefinable;
  const source: End = {
    ...endOf(from, aliases[Number(inverse)]),
    slot: { ...from.slot, nullable: acceptsAbsent, undefinable: acceptsAbsent },
  };
  const target: End = endOf(to, aliases[Number(!inverse)]);
  const job: Job = rootJob(registry, scope, sideOf(from, "from"), sideOf(to, "to"));
  const root: Converter = {
    role: "root",
    mapping,
    inverse,
    updates: options.update,
    from: source,
    to: options.update ? { ...target, slot: present(to.slot.shape) } : target,
    absence: keptAbsence(job) ?? (acceptsAbsent ? rootAbsence(scope) : undefined),
    body: UNPLANNED,
    diagnostics: [],
  };
  attachHook(job, root);
  if (root.absence?.onNull?.kind === "throw" && options.onNull === "refuse") {
    root.diagnostics.push(
      errorFor(
        job,
        "no-conversion",
        advise`make the target nullable too (*${to.label}), or ${setTo("onNull", "throw")}`,
        "the source can be null, and on-null is refuse",
      ),
    );
  }
  root.diagnostics.push(...checkConstruct(job), ...checkTrust(job), ...checkOnlyFields(job));
  registry.declare(root, job);
  return options.withSlice && !options.update ? [root, sliceOf(root, keepsAbsent(job))] : [root];
}

/** Under `on-null: keep` the argument itself may be absent. A patch has nowhere to go on to, nor has one of several sources. */
function keptAbsence(job: Job): Absence | undefined {
  const { mapping, options, inverse } = job.scope;
  if (!keepsAbsent(job) || options.update || (!inverse && severalSources(mapping) !== undefined)) return undefined;
  return { onNull: KEPT_NULL, onUndefined: KEPT_UNDEFINED, empties: [] };
}

function rootAbsence({ from, to, options }: Scope): Absence | undefined {
  const { nullable, undefinable } = to.slot;
  const isNullable: boolean = (nullable || undefinable) && !options.update;
  // A reader says best what is wrong with its input.
  if (from.slot.shape.kind === "unknown" && (!isNullable || to.slot.shape.kind === "unknown")) return undefined;
  const zero: Constant | undefined =
    options.onNull === "zero" && !options.update ? zeroValue(to.slot, to.ref) : undefined;
  const outcome: AbsentOutcome = zero ?? { kind: "throw" };
  if (!isNullable) return { onNull: outcome, onUndefined: outcome, empties: [] };
  return { onNull: nullable ? NULL : UNDEFINED, onUndefined: undefinable ? UNDEFINED : NULL, empties: [] };
}

function sliceOf(root: Converter, keeps: boolean): Converter {
  const listEnd = (end: End, isReadonly: boolean): End => {
    const shape = listShape("array", contentOf(end), isReadonly);
    return { ...end, slot: present(shape), ref: shape.ref() ?? end.ref };
  };
  const kept = (conversion: Conversion): Conversion => (keeps ? { kind: "kept", present: conversion } : conversion);
  const item: Conversion = kept({ kind: "converter", converter: root });
  const body: Body = { kind: "value", conversion: kept({ kind: "list", from: "array", to: "array", item }) };
  return {
    ...root,
    role: "slice",
    item: root,
    from: listEnd(root.from, true),
    to: listEnd(root.to, false),
    absence: undefined,
    hook: undefined,
    body,
    diagnostics: [],
  };
}

function attachHook(job: Job, root: Converter): void {
  const { planner, scope, from, to } = job;
  const { options, inverse, mapping } = scope;
  for (const name of [options.after, options.inverseAfter]) {
    for (const fn of name === undefined ? [] : functionsNamed(scope, name)) planner.reserved.add(fn);
  }
  const name: string | undefined = inverse ? options.inverseAfter : options.after;
  if (name === undefined) return;
  const named: ConversionFunction[] = functionsNamed(scope, name);
  const sources: SourceArgument[] = sourceArguments(scope, from.slot);
  const fn: ConversionFunction | undefined = named.find((candidate) =>
    planner.types.isHook(
      candidate,
      to.slot.shape,
      sources.map(({ slot }) => slot),
    ),
  );
  const form: string = `(to: ${scope.to.label}, ${severalSources(mapping) ? "...sources" : `from: ${scope.from.label}`}) => ${scope.to.label} | void`;
  const problem: Finding = {
    code: "bad-config",
    severity: "error",
    message: `${inverse ? "inverse-after" : "after"} names ${name}, which is ${named.length === 0 ? "no function of a --cf source" : "no hook for these models"}`,
    place: mapping.place,
    details: named.map((candidate) => ({ label: "named", text: candidate.text(), place: candidate.place })),
    help:
      named.length === 0
        ? [
            suggestValue(
              inverse ? "inverseAfter" : "after",
              name,
              functionNames(scope),
              `export a function ${form} from `,
            ),
            CF_SOURCE,
          ]
        : `make it ${form}`,
  };
  if (fn === undefined) root.diagnostics.push(problem);
  else {
    const args = sources.map(({ argument }) => argument);
    const call: FunctionCall = { kind: "function", fn, args, context: fn.context(sources.length + 1) };
    root.hook = marked(call, { kind: "handed", job, to: fn.name, values: fn.parameterCount > 1 ? [from] : [] });
  }
}

function endOf({ slot, ref, name, label, place }: Model, alias: string | undefined): End {
  return { slot, ref, name, label, alias, file: slot.shape.argumentFile?.() ?? place?.file };
}

function sideOf({ slot, ref, name, label, place }: Model, side: SideName): Side {
  return { slot: present(slot.shape), ref, path: label, field: { side, model: label, keys: [] }, name, place };
}
