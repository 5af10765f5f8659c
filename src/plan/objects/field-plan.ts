import type { Finding } from "../../model/diagnostic.js";
import type {
  AbsentOutcome,
  Body,
  Constant,
  Construction,
  Conversion,
  FieldPlan,
  ObjectBody,
  Step,
} from "../../model/plan.js";
import { slotText, type SourceFault } from "../../model/shape.js";
import type { Tag, TagFault } from "../../model/tag.js";
import { kebabCase, listWords, looseKey } from "../../model/words.js";
import { firstOf, isDefined } from "../../support/collections.js";
import { outcomeFor, withAbsence } from "../absence/absence.js";
import { keepsAbsent } from "../absence/keep.js";
import { checkPickedMaker } from "../classes/picked-maker.js";
import { projected } from "../collections/projection.js";
import { constantOf, onlyValue, zeroValue } from "../core/constants.js";
import { asVariant, withFields, withLanding, withSettings, withSides } from "../core/derive.js";
import { type Job, type Landing, presentSide, type Side, variantOf } from "../core/job.js";
import { fitsOf, sequence } from "../functions/functions.js";
import { guessed } from "../messages/guesses.js";
import { badTag, brokenSource, errorFor, failed, noted, refuse } from "../messages/problems.js";
import { advise, bareTag, either, someKey, tagOn, withoutInTag } from "../messages/remedies.js";
import { noteApplied } from "../scope/used-settings.js";
import { defaultFor, defaultRemedy } from "../tags/defaults.js";
import { fieldJob, reserveFunctions, spreadFault } from "../tags/field-job.js";
import { isPlain } from "../untyped/reader.js";
import { renewalOf } from "../updates/renewal.js";
import { convertPart, mergeOf } from "../updates/update.js";
import { groupSource } from "./group-source.js";
import { constantField, type Leftover, leftoverTarget } from "./leftovers.js";
import { entriesIn, leavesIn, makerIn, type Match, type Matched, type Matching, matchObject } from "./match.js";
import { exposure, resetNotice, unseenKey } from "./source-notices.js";
import { entryChain, entryPath, type Hop, sideOfEntry, type SourceEntry } from "./sources.js";
import { fieldPlanOf, type Obstacle, type Target } from "./targets.js";
import { stepsIn, type View } from "./view.js";

type Group = Extract<Match, { kind: "group" }>;

/** An object's body, and the diagnostics about fields that have no place in it. */
export interface PlannedFields {
  readonly body: ObjectBody;
  readonly diagnostics: readonly Finding[];
}

/** `quiet` holds where an absent value cannot reach the fields, or is expected to throw. */
export function planFields(job: Job, matching: Matching, matched: Matched, quiet: boolean): PlannedFields {
  const { matches, passedOver = [] } = matched;
  const construction: Construction =
    matched.construction.kind === "literal" && matches.some(({ target }) => target.isLoosened)
      ? { kind: "literal", needsCast: true }
      : matched.construction;
  // A source field that has its target is no hint for another one.
  const taken: Set<string> = new Set(entriesIn(matches).map(entryPath));
  const view: View = { ...matching.view, entries: matching.view.entries.filter((one) => !taken.has(entryPath(one))) };
  const missing: Target[] = matches.flatMap(({ kind, target }) => (kind === "none" ? [target] : []));
  const results: Leftover[] = matches.map((match) =>
    planField(
      job,
      { ...matching, view },
      match.kind === "none" ? { ...match, miss: match.miss && { ...match.miss, missing } } : match,
      quiet,
    ),
  );
  const withFactories = (diagnostic: Finding): Finding =>
    diagnostic.code === "unmapped-target" && diagnostic.severity === "error" && passedOver.length > 0
      ? {
          ...diagnostic,
          help: advise`${diagnostic.help}; no factory is used, as nothing matches ${listWords(passedOver, "or")}`,
        }
      : diagnostic;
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
    diagnostics: [
      ...checkPickedMaker(job, matching, matched),
      ...results
        .map(({ diagnostic }) => diagnostic)
        .filter(isDefined)
        .map(withFactories),
    ],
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
  noteApplied(job.scope, tag, "field", ...(job.settings.update === undefined ? (["default"] as const) : []));
  const fallback: Constant | undefined = tag?.default && defaultFor(tag.default, side.slot, side.ref);
  const fault: Finding | undefined = tagFault(target, match, fallback);
  if (fault !== undefined) return { diagnostic: fault };
  const { fixed } = variantOf(job);
  if (fixed?.target === field.name && match.kind === "whole" && tag?.isRooted) {
    const help: string = "remove the function, or convert the whole union with a function of your own";
    return {
      diagnostic: errorFor(
        job,
        "no-conversion",
        help,
        `${field.name} is the discriminant, so the source chooses it and no function can`,
      ),
    };
  }
  if (fixed?.target === field.name)
    return { plan: constantField(target, constantOf(fixed.value, side.ref), "only value") };

  const landing: Landing = {
    canOmit: field.optional || field.initialized,
    isInitialized: field.initialized,
    default: job.settings.update === undefined ? fallback : undefined,
    quiet,
  };
  const planned = (source: FieldPlan["source"], conversion: Conversion): Leftover => ({
    plan: fieldPlanOf(target, source, conversion),
  });
  switch (match.kind) {
    case "none":
    case "hidden":
      return leftoverTarget(job, matching.view, target, match.kind === "hidden", landing.default, match.miss);
    case "tie":
      return { diagnostic: ambiguousField(job, target, match.entries) };
    case "whole":
      return planned(
        matching.data === undefined || matching.view.isTrusted
          ? { kind: "path", steps: [] }
          : { kind: "data", type: matching.data.ref },
        job.planner.convert(
          withFields(
            fieldJob(job, presentSide(matching.data ?? job.from), side, undefined, tag, {
              ...landing,
              isPresent: true,
            }),
            {
              to: field,
            },
          ),
        ),
      );
    case "group":
      return planGroup(job, matching, match, landing);
    case "entry":
      return planEntry(job, matching, match.entry, target, landing);
  }
}

function planEntry(
  job: Job,
  { view, parentTested, anchor }: Matching,
  entry: SourceEntry,
  target: Target,
  given: Landing,
): Leftover {
  const { side, tag, field } = target;
  const updating: boolean = job.settings.update === "merge";
  const declared: Side = sideOfEntry(job.from, entry, updating);
  const isSibling: boolean = entry.hops[0]?.field.read === "absent";
  // Data often lacks what its type promises, and a default or an optional target is there for just that case.
  const isGuarded: boolean =
    (given.default !== undefined || (tag?.optional === true && given.canOmit === true)) &&
    !isSibling &&
    declared.slot.shape.kind !== "never";
  const from: Side = isGuarded ? { ...declared, slot: { ...declared.slot, undefinable: true } } : declared;
  const hops: Hop[] = entryChain(entry).flatMap((part) => part.hops);
  const source: Tag | undefined = hops.at(-1)?.tag;
  const isChecked: boolean = view.untyped && !view.isTrusted;
  // A key that untyped data lacks is a field without a source, and so is a flat row's column for another variant.
  const only: Constant | undefined =
    isChecked || variantOf(job).fixed !== undefined ? onlyValue(side.slot, side.ref) : undefined;
  const implicit = given.canOmit
    ? undefined
    : (only ?? (isChecked && job.scope.options.ignoreMissing ? zeroValue(side.slot, side.ref) : undefined));
  const isAnchored: boolean = anchor !== undefined && entryPath({ hops: entry.hops.slice(0, 1) }) === anchor;
  const plain: Job = fieldJob(job, from, side, source, tag, {
    canOmit: given.canOmit,
    omitEmpty: given.omitEmpty,
    isInitialized: given.isInitialized,
    isPresent: false,
    default: given.default ?? implicit,
    isPrecaution: isGuarded && !declared.slot.nullable && !declared.slot.undefinable,
    quiet: given.quiet || view.untyped || ((parentTested || isAnchored) && !isAbsentItself(entry, updating)),
  } satisfies Record<keyof Landing, unknown>);
  const marked: Job = view.untyped && isPlain(from.slot.shape) ? withSettings(plain, { isData: true }) : plain;
  const own: Job = withFields(marked, { from: view.untyped ? undefined : hops.at(-1)?.field, to: field });

  if (
    isSibling ||
    (!keepsAbsent(job) && from.slot.shape.kind === "never" && from.slot.undefinable && !from.slot.nullable)
  )
    return planAbsent(job, own, view, entry, target);
  const broken: SourceFault | undefined = firstOf([...hops.map((hop) => hop.field), field], (part) => part.fault());
  const conversion: Conversion =
    broken === undefined
      ? noted(
          entry.inItems ? projected(own, entry, entry.inItems) : convertPart(unwrapping(own, hops.at(-1))),
          disagreement(own, source, tag),
          exposure(job, { key: entry.key, hops }, tag),
          resetNotice(job, entry, side),
          unseenKey(job, hops, target),
        )
      : failed(brokenSource(`${from.path} -> ${side.path}`, broken));
  if (
    variantOf(job).fixed !== undefined &&
    only !== undefined &&
    own.settings.named === undefined &&
    (side.slot.shape.kind === "never" || !job.planner.isValid(conversion))
  )
    return { plan: constantField(target, only, "only value") };
  const steps: Step[] = stepsIn(view, entry, updating, isGuarded || keepsAbsent(job));
  return { plan: fieldPlanOf(target, { kind: "path", steps }, conversion) };
}

/** What a getter method returns is unwrapped like the result of any other method. */
function unwrapping(job: Job, last: Hop | undefined): Job {
  if (
    last?.field.read !== "method" ||
    job.settings.named !== undefined ||
    job.from.slot.shape.id === job.to.slot.shape.id
  )
    return job;
  const [fit] = fitsOf(job, job.scope.mapping.unwrappers);
  return fit ? withSettings(job, { named: { name: fit.fn.name, takesSources: false, place: fit.fn.place } }) : job;
}

/** The source is sure to lack the value: another variant has the field, or its type is `undefined`. */
function planAbsent(job: Job, own: Job, view: View, entry: SourceEntry, target: Target): Leftover {
  const outcome: AbsentOutcome = outcomeFor(own, "undefined");
  if (outcome.kind === "omit") return leftoverTarget(job, view, target, true, undefined);
  if (outcome.kind !== "throw") return { plan: constantField(target, outcome, "absent") };
  const leftover: Leftover = leftoverTarget(job, view, target, false, undefined);
  const [hop] = entry.hops;
  if (leftover.diagnostic === undefined || hop?.field.read !== "absent") return leftover;
  // Other variants fill the field, so here its value is missing, as an optional field's can be.
  const from: Side = { ...own.from, slot: { ...own.from.slot, nullable: false, undefinable: true } };
  const conversion: Conversion = withAbsence(
    withLanding(withSides(own, { from }), { ...own.landing, omitEmpty: false }),
    { kind: "assign" },
  );
  const steps: Step[] = [{ name: hop.field.name, read: "absent", afterAbsent: false }];
  return { plan: fieldPlanOf(target, { kind: "path", steps }, conversion) };
}

function isAbsentItself({ hops }: SourceEntry, updating: boolean): boolean {
  return hops.slice(1).some(({ field }) => field.slot().nullable || (!updating && field.slot().undefinable));
}

function planGroup(job: Job, matching: Matching, group: Group, landing: Landing): Leftover {
  const { planner } = job;
  const { target, matched, prefix, oneof } = group;
  const to: Side = target.side;
  const part: Job = fieldJob(job, job.from, to, undefined, undefined, landing);
  const own: Job = target.write === "fields" ? asVariant(part, { fixed: variantOf(job).fixed }) : part;
  const updating: boolean = job.settings.update === "merge";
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

  // A computed field has a value whatever the flat fields around it hold.
  const isComputed: boolean = leavesIn([group]).some(({ target: { tag } }) => tag?.isRooted && tag.role === "whole");
  const canBeAbsent: boolean = target.write !== "fields" && (!isComputed || group.anchor !== undefined);
  const { inputs, absence, parentTested, anchor } = groupSource(own, matching.view, leaves, canBeAbsent, group.anchor);
  const build = (at: Job, how: Matched | Obstacle, quiet: boolean): Conversion => {
    if (!("matches" in how)) return planner.helperFor(at, cannotConstruct(at, how));
    const { body, diagnostics } = planFields(
      at,
      { ...matching, updating: at.settings.update === "merge", parentTested, anchor },
      how,
      quiet,
    );
    return planner.helperFor(at, { ...body, isGroup: true }, diagnostics);
  };
  const quiet: boolean = landing.quiet === true || (absence !== undefined && leaves.length === 1);
  const built: Conversion =
    oneof === undefined
      ? build(own, matched, quiet)
      : sequence(
          build(
            withSettings(withSides(own, { to: oneof.flat }), { update: own.settings.update && "build" }),
            matched,
            quiet,
          ),
          oneof.make,
        );
  const rebuild = (at: Job): Conversion =>
    to.slot.shape.kind === "object"
      ? build(at, matchObject({ ...matching, updating: false }, to, to.slot.shape, prefix, makerIn(target)), true)
      : built;
  const conversion: Conversion = noted(
    updating && built.kind === "converter"
      ? mergeOf(own, built, rebuild, renewalOf(own, matched, makerIn(target)))
      : built,
    updating && group.isLoose ? relatedId(job, leaves) : undefined,
    skippedFunction(target),
  );
  if (makerIn(target) !== undefined) noteApplied(job.scope, target.tag, "funcFrom");
  return { plan: fieldPlanOf(target, { kind: "group", inputs, absence }, conversion) };
}

/** `customerId` more likely means another customer than a new id for the one that the target has. */
function relatedId(job: Job, leaves: readonly Extract<Match, { kind: "entry" }>[]): Finding | undefined {
  const leaf = leaves.find(
    ({ target, entry }) =>
      looseKey(target.field.name) === "id" &&
      target.tag?.key === undefined &&
      entry.key.length === 1 &&
      entry.hops.length === 1,
  );
  if (leaf === undefined) return undefined;
  const from: Side = sideOfEntry(job.from, leaf.entry);
  const key: readonly string[] = leaf.target.side.field.keys.slice(job.to.field.keys.length);
  return guessed(
    withSides(job, { from, to: leaf.target.side }),
    "changes the id of the related object, and keeps its other fields",
    advise`confirm it with ${tagOn(from, { key })} on ${leaf.entry.key.join()}, or mark that field ${bareTag(from, { key: "-" })} and set the relation yourself`,
  );
}

/** A nested target that is built from several fields has no one value to hand to a function. */
function skippedFunction(target: Target): Finding | undefined {
  const { tag, side } = target;
  if (tag?.role !== "spread" || tag.funcFrom === undefined || tag.entry !== undefined || makerIn(target) !== undefined)
    return undefined;
  return {
    code: "unused-setting",
    severity: "warning",
    message: `func-from=${tag.funcFrom} has no effect on ${side.path}, as that is built from flat fields`,
    place: tag.place,
    help: advise`give the field the key ${bareTag(side, { key: "." })} to hand the whole source to the function, or remove ${withoutInTag([side], "func-from", "func-from=")}`,
    about: { to: side },
  };
}

function tagFault({ tag, side }: Target, match: Match, fallback: Constant | undefined): Finding | undefined {
  const fail = (message: string, help: string): Finding =>
    badTag(side.path, { message, help }, tag?.place ?? side.place);
  if (tag?.fault !== undefined) return badTag(side.path, tag.fault, tag.place ?? side.place);
  if (tag?.default !== undefined && fallback === undefined) {
    return fail(`default=${tag.default.text} does not fit ${slotText(side.slot)}`, defaultRemedy(side.slot));
  }
  const isUnspreadable: boolean = tag?.role === "spread" && match.kind !== "group";
  const fault: TagFault | undefined = isUnspreadable ? spreadFault(side.slot) : undefined;
  return fault && fail(fault.message, fault.help);
}

function disagreement(job: Job, source: Tag | undefined, target: Tag | undefined): Finding | undefined {
  if (source?.funcTo !== undefined && target?.funcFrom !== undefined && source.funcTo !== target.funcFrom) {
    return errorFor(
      job,
      "ambiguous-function",
      "keep one of the two",
      `one tag names ${source.funcTo} and the other ${target.funcFrom}`,
    );
  }
  const name = (["epoch", "encoding", "format", "separator", "mergeBy"] as const).find(
    (option) => source?.[option] && target?.[option] && source[option] !== target[option],
  );
  return (
    name &&
    errorFor(
      job,
      "bad-tag",
      "keep one of the two",
      `one tag says ${kebabCase(name)}=${source?.[name]} and the other ${kebabCase(name)}=${target?.[name]}`,
    )
  );
}

function ambiguousField({ from }: Job, { side }: Target, entries: readonly SourceEntry[]): Finding {
  const [first] = entries;
  const key = first?.hops[0]?.field.isSource ? first.hops.map(({ field }) => field.name) : undefined;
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
    help: advise`name the one you mean with ${key ? tagOn(side, { key }) : someKey(side)}${either(" on the target", "")}, or mark the other -`,
    about: { from, to: side },
  };
}
