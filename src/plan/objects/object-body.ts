import { type Finding, hasErrors } from "../../model/diagnostic.js";
import type { Body, FieldPlan, KeyReader } from "../../model/plan.js";
import { type Field, holdsOnlyUntyped, type ObjectShape, type Shape, type Slot } from "../../model/shape.js";
import { ANY } from "../../model/type-ref.js";
import { looseKey } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { packageNotice, subclassNotice } from "../classes/class-notices.js";
import { asChecked, withSides } from "../core/derive.js";
import { isRoot, type Job, type Planned, type Scope, seenAs, type Side, variantOf } from "../core/job.js";
import { contentOf, keyedShape } from "../core/synthetic.js";
import { functionsNamed } from "../functions/functions.js";
import { otherEntriesOf } from "../hidden/other-entries.js";
import { brokenSource, failed } from "../messages/problems.js";
import { isAllowListed } from "../scope/only-fields.js";
import { withPayloadTag } from "../unions/oneof-payload.js";
import { readerFor, unfillableFields } from "../untyped/reader.js";
import { cannotConstruct, planFields } from "./field-plan.js";
import { sharedSupply, unusedEntries, unusedSource } from "./leftovers.js";
import { entriesIn, leavesIn, type Matched, type Matching, matchObject, NO_PREFIX, prefixFor } from "./match.js";
import { checkSourceTags, nothingRead, otherKeys } from "./source-notices.js";
import { entriesOf, entryPath, type SourceEntry } from "./sources.js";
import type { Obstacle } from "./targets.js";
import { typedView, untypedView } from "./view.js";

/** Plans an object field by field, from another object or from untyped data. */
export function objectBody(job: Job): Body | Planned {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (to.kind !== "object") throw new Error(`${job.to.path} is no object`);
  for (const { slot, path } of [job.from, job.to]) {
    const fault = slot.shape.kind === "object" ? slot.shape.fault() : undefined;
    if (fault !== undefined) return { kind: "value", conversion: failed(brokenSource(path, fault)) };
  }
  return from.kind === "object" && !from.isForm ? fromObject(job, from, to) : fromUntyped(job, from, to);
}

function fromObject(job: Job, from: ObjectShape, to: ObjectShape): Body | Planned {
  const scope: Scope = withPayloadTag(job, from, to);
  const matching: Matching = {
    scope,
    types: job.planner.types,
    view: typedView(scope, from, variantOf(job).siblings ?? []),
    updating: job.settings.update === "merge",
  };
  const matched: Matched | Obstacle = matchObject(matching, job.to, to, prefixFor(job), job.settings.maker);
  if (!("matches" in matched)) return cannotConstruct(job, matched);
  const { body, diagnostics } = planFields(job, matching, matched, job.settings.update === "build");
  const used: SourceEntry[] = entriesIn(matched.matches);
  const unused: SourceEntry[] = unusedEntries(job, matching.view.entries, [
    ...used,
    ...readThroughWhole(matching, matched),
  ]);
  // A value that keeps its type is rebuilt only to change a part of it, so its other entries stay.
  const keepsType: boolean =
    from.id === to.id && !isRoot(job) && !isAllowListed(scope, to) && body.construction.kind === "literal";
  const rest: FieldPlan | undefined =
    keepsType && job.settings.update === undefined ? otherEntriesOf(job, from) : undefined;
  // A patch's field that `only-fields` shuts out is not worth the warning that an update gives unasked.
  const unlisted: Set<string> = new Set(
    matched.matches.flatMap(({ target: { tag, field } }) =>
      tag?.isUnlisted && scope.options.unmappedSource === undefined ? [looseKey(field.name)] : [],
    ),
  );
  const more = [
    ...checkSourceTags(job, from, used),
    ...unused
      .filter(({ key }) => ![variantOf(job).fixed?.keys, unlisted].some((keys) => keys?.has(looseKey(key.join("")))))
      .map((entry) => unusedSource(job, entry)),
    rest === undefined ? otherKeys(job, from, to.members().open && !isAllowListed(scope, to)) : undefined,
    subclassNotice(job),
    packageNotice(job),
    !hasErrors(diagnostics) && readsNothing(job, from, matched) ? nothingRead(job) : undefined,
    ...sharedSupply(job, leavesIn(matched.matches)),
  ];
  return {
    kind: "planned",
    body: {
      ...body,
      fields: rest === undefined ? body.fields : [...body.fields, rest],
      unused: unused.map(entryPath),
      dropsOtherKeys: from.members().open && rest === undefined,
    },
    diagnostics: [...diagnostics, ...more.filter(isDefined)],
  };
}

/** Returns the source fields that an object keyed `.` is built from, or that a mapper's function reads. */
function readThroughWhole(matching: Matching, { matches }: Matched): SourceEntry[] {
  return leavesIn(matches).flatMap(({ kind, target: { side, tag } }): SourceEntry[] => {
    const { shape } = side.slot;
    if (kind === "whole" && tag?.isRooted && tag.funcFrom !== undefined) return readByFunction(matching, tag.funcFrom);
    if (kind !== "whole" || tag?.funcFrom !== undefined || shape.kind !== "object") return [];
    const inner: Matched | Obstacle = matchObject(matching, side, shape, NO_PREFIX);
    return "matches" in inner ? entriesIn(inner.matches) : [];
  });
}

function readByFunction({ scope, view }: Matching, name: string): SourceEntry[] {
  const [fn] = functionsNamed(scope, name);
  const parameters = scope.inverse ? undefined : scope.mapping.signature?.parameters;
  return view.entries.filter(({ hops: [first, second] }): boolean => {
    const isSource: boolean = first?.field.isSource === true;
    const position: number =
      parameters?.findIndex(({ symbol, isCallback }) =>
        isSource ? symbol.exported === first?.field.name : !isCallback,
      ) ?? 0;
    const read: readonly string[] | undefined = fn?.fieldsRead(position);
    const field: Field | undefined = (isSource ? second : first)?.field;
    if (read === undefined || field !== undefined) return read?.includes(field?.name ?? "") ?? true;
    return first?.field.slot().shape.kind !== "object" && read.length > 0;
  });
}

/** A variant is exempt, since its discriminant has been read, and so is an update, which warns of each field. */
function readsNothing(job: Job, from: ObjectShape, { matches }: Matched): boolean {
  const { discriminant, fixed, siblings } = variantOf(job);
  const isVariant: boolean = (discriminant ?? fixed ?? siblings) !== undefined;
  if (
    isVariant ||
    job.settings.update !== undefined ||
    leavesIn(matches).some(({ kind }) => kind !== "none" && kind !== "hidden")
  )
    return false;
  const entries: SourceEntry[] = entriesOf(job.scope, from);
  return unusedEntries(job, entries, []).length > 0 || entries.some(({ hops }) => hops[0]?.field.read === "method");
}

function fromUntyped(given: Job, from: Shape, to: ObjectShape): Body | Planned {
  const { scope, planner } = given;
  // A record of text is converted even under `trust`, as its values have a type.
  const isTrusted: boolean = scope.options.trust && holdsOnlyUntyped(from);
  const job: Job = asChecked(given);
  const match = (value: Slot): [Matching, Matched | Obstacle] => {
    const matching: Matching = {
      types: planner.types,
      scope,
      view: untypedView(scope, value, isTrusted),
      updating: job.settings.update === "merge",
      data: job.from,
    };
    return [matching, matchObject(matching, job.to, to, prefixFor(job), job.settings.maker)];
  };
  if (isTrusted) return fromTrusted(job, ...match(planner.types.any));
  const [, first] = match(planner.types.unknown);
  if (!("matches" in first)) return cannotConstruct(job, first);
  const reader: KeyReader = readerFor(job, from, first.matches);
  const value: Slot = from.kind === "record" && !reader.untyped ? from.value() : planner.types.unknown;
  const [matching, matched] = match(value);
  if (!("matches" in matched)) return cannotConstruct(job, matched);
  const ref = value.shape.ref() ?? job.from.ref;
  const fields: Shape = keyedShape(
    "record",
    planner.types.scalar("string"),
    contentOf({ slot: { ...value, undefinable: true }, ref }),
  );
  const { body, diagnostics } = planFields(
    withSides(job, { from: { ...seenAs(job.from, fields), name: job.from.name } }),
    matching,
    matched,
    true,
  );
  const keepsData: boolean = leavesIn(matched.matches.filter(({ kind }) => kind === "group")).some(
    ({ kind }) => kind === "whole",
  );
  const unfillable: Finding[] =
    from.kind === "record" && reader.untyped ? unfillableFields(job, from.value().shape, leavesIn(first.matches)) : [];
  return {
    kind: "planned",
    body: { ...body, reader: { ...reader, keepsData } },
    diagnostics: [...diagnostics, ...unfillable, ...sharedSupply(job, leavesIn(matched.matches))],
  };
}

function fromTrusted(job: Job, matching: Matching, matched: Matched | Obstacle): Body | Planned {
  if (!("matches" in matched)) return cannotConstruct(job, matched);
  const from: Side = { ...seenAs(job.from, job.planner.types.any.shape), ref: ANY, name: job.from.name };
  const { body, diagnostics } = planFields(withSides(job, { from }), matching, matched, true);
  return {
    kind: "planned",
    body: { ...body, isTrusted: true },
    diagnostics: [...diagnostics, ...sharedSupply(job, leavesIn(matched.matches))],
  };
}
