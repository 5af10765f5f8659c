import type { Diagnostic } from "../../model/diagnostic.js";
import type { Body, KeyReader } from "../../model/plan.js";
import type { ObjectShape, Shape, Slot } from "../../model/shape.js";
import { pathStep } from "../../model/type-ref.js";
import { looseKey } from "../../model/words.js";
import { isDefined } from "../../support/lazy.js";
import { type Job, type Planned, type Scope, seenAs } from "../job.js";
import { badTag, brokenSource, byPolicy, failed } from "../problems.js";
import { contentOf, keyedShape } from "../synthetic.js";
import { cannotConstruct, planFields } from "./field-plan.js";
import { sharedSupply, unusedEntries, unusedSource } from "./leftovers.js";
import { entriesIn, leavesIn, type Matched, type Matching, matchObject, NO_PREFIX } from "./match.js";
import { withPayloadTag } from "./oneof-payload.js";
import { readerFor, unfillableFields } from "./reader.js";
import { type Entry, entryPath } from "./sources.js";
import { reserveFunctions, spreadFault, tagOf } from "./tags.js";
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
  return from.kind === "object" ? fromObject(job, from, to) : fromUntyped(job, from, to);
}

function fromObject(job: Job, from: ObjectShape, to: ObjectShape): Body | Planned {
  const scope: Scope = withPayloadTag(job, from, to);
  const matching: Matching = {
    scope,
    view: typedView(scope, from, job.siblings ?? []),
    updating: job.update === "merge",
  };
  const matched: Matched | Obstacle = matchObject(matching, job.to, to, NO_PREFIX);
  if (!("matches" in matched)) return cannotConstruct(job, matched);
  const { body, diagnostics } = planFields(job, matching, matched, job.update === "build");
  const used: Entry[] = entriesIn(matched.matches);
  const unused: Entry[] = unusedEntries(job, matching.view.entries, [...used, ...readThroughWhole(matching, matched)]);
  const more = [
    ...sourceTagFaults(job, from, used),
    ...unused
      .filter(({ key }) => !job.fixed?.keys.has(looseKey(key.join(""))))
      .map((entry) => unusedSource(job, entry)),
    extraKeys(job, from, to),
    ...sharedSupply(job, leavesIn(matched.matches)),
  ];
  return {
    kind: "planned",
    body: { ...body, unused: unused.map(entryPath) },
    diagnostics: [...diagnostics, ...more.filter(isDefined)],
  };
}

/** The source fields that an object keyed `.` is built from. What a function reads is not known. */
function readThroughWhole(matching: Matching, { matches }: Matched): Entry[] {
  return leavesIn(matches).flatMap(({ kind, target: { side, tag } }): Entry[] => {
    const { shape } = side.slot;
    if (kind !== "whole" || tag?.funcFrom !== undefined || shape.kind !== "object") return [];
    const inner: Matched | Obstacle = matchObject(matching, side, shape, NO_PREFIX);
    return "matches" in inner ? entriesIn(inner.matches) : [];
  });
}

function sourceTagFaults(job: Job, from: ObjectShape, used: readonly Entry[]): (Diagnostic | undefined)[] {
  const own = from
    .members()
    .fields.map((field) => ({ path: pathStep(field.name), field, tag: tagOf(job.scope, "from", from, field) }));
  const nested = used.flatMap(({ hops }) =>
    hops.slice(1).map((hop, at) => ({ ...hop, path: entryPath({ hops: hops.slice(0, at + 2) }) })),
  );
  return [...own, ...nested].map(({ path, field, tag }): Diagnostic | undefined => {
    reserveFunctions(job, tag);
    const isUnspreadable: boolean =
      tag?.role === "spread" && (field.slot().shape.kind !== "object" || field.slot().shape.id === from.id);
    const fault = tag?.fault ?? (isUnspreadable ? spreadFault(field.slot()) : undefined);
    return fault && badTag(job.from.path + path, fault, tag?.place);
  });
}

/** Both types allow keys beside their fields, and those are not copied. */
function extraKeys({ scope, from, to }: Job, source: ObjectShape, target: ObjectShape): Diagnostic | undefined {
  if (!source.members().open) return undefined;
  return byPolicy(scope.options.unmappedSource ?? (target.members().open ? "warn" : "ignore"), {
    code: "unmapped-source",
    message: `the keys that ${from.path} has beside its fields are not copied to ${to.path}`,
    place: source.place(),
    help: "convert it with a function of your own, or set unmapped-source to ignore",
    model: scope.from.label,
  });
}

function fromUntyped(job: Job, from: Shape, to: ObjectShape): Body | Planned {
  const { scope, planner } = job;
  const match = (value: Slot): [Matching, Matched | Obstacle] => {
    const matching: Matching = { scope, view: untypedView(value), updating: job.update === "merge" };
    return [matching, matchObject(matching, job.to, to, NO_PREFIX)];
  };
  const [, first] = match(planner.types.unknown);
  if (!("matches" in first)) return cannotConstruct(job, first);
  const reader: KeyReader = readerFor(job, from, leavesIn(first.matches));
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
    { ...job, from: { ...seenAs(job.from, fields), name: job.from.name } },
    matching,
    matched,
    true,
  );
  const unfillable: Diagnostic[] =
    from.kind === "record" && reader.untyped ? unfillableFields(job, from.value().shape, leavesIn(first.matches)) : [];
  return {
    kind: "planned",
    body: { ...body, reader },
    diagnostics: [...diagnostics, ...unfillable, ...sharedSupply(job, leavesIn(matched.matches))],
  };
}
