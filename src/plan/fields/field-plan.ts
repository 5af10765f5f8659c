import type { Diagnostic } from "../../model/diagnostic.js";
import type { Body, Constant, Conversion, FieldPlan, ObjectBody, Outcome, Step } from "../../model/plan.js";
import { present, slotText, type SourceFault } from "../../model/shape.js";
import type { Tag, TagFault } from "../../model/tag.js";
import { listWords } from "../../model/words.js";
import { firstOf, isDefined } from "../../support/lazy.js";
import { outcomeFor } from "../absence.js";
import { constantOf, onlyValue, zeroValue } from "../constants.js";
import { defaultFor, defaultRemedy } from "../defaults.js";
import { sequence } from "../functions.js";
import type { Job, Landing, Side } from "../job.js";
import { badTag, brokenSource, errorFor, failed, noted, refuse } from "../problems.js";
import { groupSource } from "./group-source.js";
import { constantField, type Leftover, leftoverTarget } from "./leftovers.js";
import { entriesIn, leavesIn, type Match, type Matched, type Matching, matchObject } from "./match.js";
import { type Entry, entryPath, sideOfEntry, stepsOf } from "./sources.js";
import { fieldJob, reserveFunctions, spreadFault } from "./tags.js";
import type { Obstacle, Target } from "./targets.js";
import { missingTarget } from "./update.js";
import type { View } from "./view.js";

type Group = Extract<Match, { kind: "group" }>;

/** An object's body, and the diagnostics about fields that have no place in it. */
export interface PlannedFields {
  readonly body: ObjectBody;
  readonly diagnostics: readonly Diagnostic[];
}

/** `quiet` holds where an absent value cannot reach the fields, or is expected to throw. */
export function planFields(
  job: Job,
  matching: Matching,
  { construction, matches }: Matched,
  quiet: boolean,
): PlannedFields {
  // A source field that has its target is no hint for another one.
  const taken: Set<string> = new Set(entriesIn(matches).map(entryPath));
  const view: View = { ...matching.view, entries: matching.view.entries.filter((one) => !taken.has(entryPath(one))) };
  const results: Leftover[] = matches.map((match) => planField(job, { ...matching, view }, match, quiet));
  const unfilled = matches
    .filter((_, index) => results[index]?.plan === undefined)
    .map(({ target }) => target.field.name);
  return {
    body: {
      kind: "object",
      construction,
      fields: results.map(({ plan }) => plan).filter(isDefined),
      unfilled,
      unused: [],
    },
    diagnostics: results.map(({ diagnostic }) => diagnostic).filter(isDefined),
  };
}

export function cannotConstruct(job: Job, { reason, help }: Obstacle): Body {
  return {
    kind: "value",
    conversion: refuse(job, "cannot-construct", help, `${job.to.slot.shape.text()} cannot be built, as ${reason}`),
  };
}

function planField(job: Job, matching: Matching, match: Match, quiet: boolean): Leftover {
  const { target } = match;
  const { tag, side, field } = target;
  reserveFunctions(job, tag);
  const fallback: Constant | undefined = tag?.default && defaultFor(tag.default, side.slot, side.ref);
  const fault: Diagnostic | undefined = tagFault(target, match, fallback);
  if (fault !== undefined) return { diagnostic: fault };
  if (job.fixed?.target === field.name)
    return { plan: constantField(target, constantOf(job.fixed.value, side.ref), "only value") };

  const landing: Landing = {
    canOmit: field.optional || field.initialized,
    default: job.update === undefined ? fallback : undefined,
    quiet,
  };
  const planned = (source: FieldPlan["source"], conversion: Conversion): Leftover => ({
    plan: { name: field.name, write: target.write, source, conversion, place: side.place },
  });
  switch (match.kind) {
    case "none":
    case "hidden":
      return leftoverTarget(job, matching.view, target, match.kind === "hidden", landing.default, match.miss);
    case "tie":
      return { diagnostic: ambiguousField(job, target, match.entries) };
    case "whole":
      return planned(
        { kind: "path", steps: [] },
        job.planner.convert(
          fieldJob(job, { ...job.from, slot: present(job.from.slot.shape) }, side, undefined, tag, landing),
        ),
      );
    case "group":
      return planGroup(job, matching, match, landing);
    case "entry":
      return planEntry(job, matching, match.entry, target, landing);
  }
}

function planEntry(job: Job, { view, parentTested }: Matching, entry: Entry, target: Target, given: Landing): Leftover {
  const { side, tag, field, write } = target;
  const updating: boolean = job.update === "merge";
  const from: Side = sideOfEntry(job.from, entry, updating);
  const source: Tag | undefined = entry.hops.at(-1)?.tag;
  // A key that untyped data lacks is a field without a source.
  const implicit =
    view.untyped && !given.canOmit
      ? (onlyValue(side.slot, side.ref) ??
        (job.scope.options.ignoreMissing ? zeroValue(side.slot, side.ref) : undefined))
      : undefined;
  const own: Job = fieldJob(job, from, side, source, tag, {
    ...given,
    default: given.default ?? implicit,
    quiet: given.quiet || view.untyped || (parentTested && !isAbsentItself(entry, updating)),
  });

  if (
    entry.hops[0]?.field.read === "absent" ||
    (from.slot.shape.kind === "never" && from.slot.undefinable && !from.slot.nullable)
  ) {
    const outcome: Outcome = outcomeFor(own, "undefined");
    if (outcome.kind === "throw") return leftoverTarget(job, view, target, false, undefined);
    if (outcome.kind !== "omit") return { plan: constantField(target, outcome, "absent") };
    return leftoverTarget(job, view, target, true, undefined);
  }
  const broken: SourceFault | undefined = firstOf([...entry.hops.map((hop) => hop.field), field], (part) =>
    part.fault(),
  );
  const conversion: Conversion =
    broken === undefined
      ? noted(job.planner.convert(own), disagreement(own, source, tag))
      : failed(brokenSource(`${from.path} -> ${side.path}`, broken));
  const steps: Step[] = stepsOf(entry, updating && !view.untyped);
  const read: Step[] = view.untyped ? steps.map((step) => ({ ...step, read: "index", path: entry.key })) : steps;
  return { plan: { name: field.name, write, source: { kind: "path", steps: read }, conversion, place: side.place } };
}

function isAbsentItself({ hops }: Entry, updating: boolean): boolean {
  return hops.slice(1).some(({ field }) => field.slot().nullable || (!updating && field.slot().undefinable));
}

function planGroup(job: Job, matching: Matching, group: Group, landing: Landing): Leftover {
  const { planner } = job;
  const { target, matched, prefix, oneof } = group;
  const to: Side = target.side;
  const own: Job = {
    ...fieldJob(job, job.from, to, undefined, undefined, landing),
    fixed: target.write === "fields" ? job.fixed : undefined,
  };
  const updating: boolean = job.update === "merge";
  const leaves = leavesIn([group]).flatMap((match) =>
    match.kind === "entry" && match.entry.hops[0]?.field.read !== "absent" ? [match] : [],
  );
  const isUnfed: boolean = entriesIn([group]).length === 0 && leavesIn([group]).every(({ kind }) => kind !== "whole");
  if (isUnfed && target.write !== "fields" && (updating || landing.canOmit))
    return leftoverTarget(job, matching.view, target, false, landing.default);

  const cleared = oneof && updating && leaves.find(({ entry }) => sideOfEntry(job.from, entry, true).slot.nullable);
  if (cleared) {
    const path: string = job.from.path + entryPath(cleared.entry);
    const help: string = `take null out of the type of ${path}, or give the patch one union field for the whole oneof`;
    return { diagnostic: errorFor(own, "no-conversion", help, `a null in ${path} would clear any other case too`) };
  }

  const { inputs, absence, parentTested } = groupSource(own, matching.view, leaves, target.write !== "fields");
  const build = (at: Job, how: Matched | Obstacle, quiet: boolean): Conversion => {
    if (!("matches" in how)) return planner.helperFor(at, cannotConstruct(at, how));
    const { body, diagnostics } = planFields(
      at,
      { ...matching, updating: at.update === "merge", parentTested },
      how,
      quiet,
    );
    return planner.helperFor(at, { ...body, isGroup: true }, diagnostics);
  };
  const quiet: boolean = landing.quiet === true || (absence !== undefined && leaves.length === 1);
  const built: Conversion =
    oneof === undefined
      ? build(own, matched, quiet)
      : sequence(build({ ...own, to: oneof.flat, update: own.update && "build" }, matched, quiet), oneof.make);
  const rebuild = (at: Job): Conversion =>
    to.slot.shape.kind === "object"
      ? build(at, matchObject({ ...matching, updating: false }, to, to.slot.shape, prefix), true)
      : built;
  const conversion: Conversion =
    updating && built.kind === "converter"
      ? { kind: "merge", update: built, missing: missingTarget(own, rebuild) }
      : built;
  return {
    plan: {
      name: target.field.name,
      write: target.write,
      source: { kind: "group", inputs, absence },
      conversion,
      place: to.place,
    },
  };
}

function tagFault({ tag, side }: Target, match: Match, fallback: Constant | undefined): Diagnostic | undefined {
  const fail = (message: string, help: string): Diagnostic =>
    badTag(side.path, { message, help }, tag?.place ?? side.place);
  if (tag?.fault !== undefined) return fail(tag.fault.message, tag.fault.help);
  if (tag?.default !== undefined && fallback === undefined) {
    return fail(`default=${tag.default.text} does not fit ${slotText(side.slot)}`, defaultRemedy(side.slot));
  }
  const isUnspreadable: boolean = tag?.role === "spread" && match.kind !== "group";
  const fault: TagFault | undefined = isUnspreadable ? spreadFault(side.slot) : undefined;
  return fault && fail(fault.message, fault.help);
}

function disagreement(job: Job, source: Tag | undefined, target: Tag | undefined): Diagnostic | undefined {
  if (source?.funcTo !== undefined && target?.funcFrom !== undefined && source.funcTo !== target.funcFrom) {
    return errorFor(
      job,
      "ambiguous-function",
      "keep one of the two",
      `one tag names ${source.funcTo} and the other ${target.funcFrom}`,
    );
  }
  const name = (["epoch", "encoding"] as const).find(
    (option) => source?.[option] && target?.[option] && source[option] !== target[option],
  );
  return (
    name &&
    errorFor(
      job,
      "bad-tag",
      "keep one of the two",
      `one tag says ${name}=${source?.[name]} and the other ${name}=${target?.[name]}`,
    )
  );
}

function ambiguousField({ from, scope }: Job, { side }: Target, entries: readonly Entry[]): Diagnostic {
  const paths: string[] = entries.map((entry) => from.path + entryPath(entry));
  return {
    code: "ambiguous-field",
    severity: "error",
    message: `${side.path} matches ${listWords(paths, "and")} equally well`,
    place: side.place,
    details: entries.map((entry, index) => ({
      label: "from",
      text: paths[index] ?? "",
      place: entry.hops.at(-1)?.field.place(),
    })),
    help: `name the one you mean with /** @${scope.to.tagName} key */ on the target, or mark the other -`,
  };
}
