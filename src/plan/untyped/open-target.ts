import type { Finding } from "../../model/diagnostic.js";
import type { Body, Construction, Conversion, FieldPlan } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import { lineageOf, type ObjectShape, primitiveOf, type Shape, type Slot } from "../../model/shape.js";
import { builtInSymbol, genericRef, pathStep } from "../../model/type-ref.js";
import { listWords } from "../../model/words.js";
import { groupBy, isDefined } from "../../support/collections.js";
import { keepsAbsent } from "../absence/keep.js";
import { packageNotice } from "../classes/class-notices.js";
import { isList } from "../collections/list.js";
import { literal } from "../core/constants.js";
import { narrowJob, withFields, withSettings } from "../core/derive.js";
import { type BodyRequest, type Job, partOf, pathInto, type Planned, seenAs, type Side } from "../core/job.js";
import { type Content, contentOf, keyedShape, listShape } from "../core/synthetic.js";
import { objectsIn, shapesIn } from "../core/type-walk.js";
import { otherEntriesOf } from "../hidden/other-entries.js";
import { hasOpenHiddenField } from "../hidden/search.js";
import { brokenSource, errorFor, failed, functionRemedy, noted, refuse } from "../messages/problems.js";
import { advise, someKey } from "../messages/remedies.js";
import { checkSourceTags, exposure, otherKeys } from "../objects/source-notices.js";
import { entriesOf, entryPath, sideOfEntry, type SourceEntry, stepsTo } from "../objects/sources.js";
import { holdsLive } from "../orm/tracked-documents.js";
import { fieldJob } from "../tags/field-job.js";
import { builtInCall } from "../values/built-in.js";
import { assignOrCopy } from "../values/copy.js";
import { untypedKey } from "./spelling.js";

/** Anything fits an `unknown` target, and JSON data a JSON-typed one, but a field that is marked `-` stays behind. */
export function openTarget(job: Job): Conversion | BodyRequest | undefined {
  const { planner, scope } = job;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (to.kind === "record" && from.kind === "object") {
    const value: Side = partOf(job.to, to.value(), genericRef(builtInSymbol("EntryOf"), job.to.ref), "");
    return to.key().shape.id === planner.types.scalar("string").id ? toRecord(from, value, true) : undefined;
  }
  if (to.kind === "unknown") {
    if (!planner.types.accepts(to, from)) return undefined;
    // `User[] & { total: number }` is an iterable too.
    const list: Shape | undefined = from.kind === "opaque" ? lineageOf(from).find(isList) : undefined;
    if (list !== undefined && hasOpenHiddenField(job, list))
      return planner.convertPresent(narrowJob(job, seenAs(job.from, list), job.to));
    const isRespelled: boolean = scope.options.keys !== undefined && [...objectsIn(from, true)].length > 0;
    const isWhole: boolean = !isRespelled && !hasOpenHiddenField(job, from) && !holdsLive(job.from);
    return isWhole ? assignOrCopy(job) : rebuild(job, planner.types.unknown);
  }
  if (to.kind !== "json") return undefined;
  if (from.kind === "json" && planner.types.accepts(to, from)) return assignOrCopy(job);
  if (from.kind === "json" || from.kind === "unknown")
    return { ...builtInCall("readJson", literal(scope.options.maxDepth)), typeArguments: [job.to.ref] };
  if (from.kind !== "value" && primitiveOf(from) === undefined) return rebuild(job, to.inner());
  // Of JSON's scalars, only text holds a bigint, a date or another value type whole.
  return planner.convertPresent(narrowJob(job, job.from, seenAs(job.to, planner.types.scalar("string"))));
}

function rebuild(job: Job, slot: Side["slot"]): Conversion | BodyRequest | undefined {
  const { planner } = job;
  const from: Shape = job.from.slot.shape;
  const inner: Side = partOf(job.to, slot, job.to.ref, "");
  const content: Content = contentOf(inner);
  const isJson: boolean = job.to.slot.shape.kind === "json";
  const text: Shape = planner.types.scalar("string");
  const into = (shape: Shape): Conversion => planner.convertPresent(narrowJob(job, job.from, seenAs(job.to, shape)));
  switch (from.kind) {
    case "array":
    case "tuple":
    case "set":
      return into(listShape(from.kind === "set" && !isJson ? "set" : "array", content));
    case "map":
    case "record":
      return into(
        from.kind === "map" && !isJson
          ? keyedShape("map", planner.types.unknown.shape, content)
          : keyedShape("record", text, content),
      );
    case "object":
      // The items of an iterable are its data, and its fields do not show them.
      if (isJson && from.iterated?.() !== undefined) return into(listShape("array", content));
      if (!isJson && hidesInItems(job, from)) {
        const base: Shape | undefined = lineageOf(from).find(({ kind }) => kind === "set" || kind === "map");
        if (base?.kind === "map") return into(keyedShape("map", planner.types.unknown.shape, content));
        return into(listShape(base === undefined ? "array" : "set", content));
      }
      return planner.converterFor(
        narrowJob(job, job.from, seenAs(job.to, keyedShape("record", text, content))),
        toRecord(from, inner, isJson || job.scope.options.keys !== undefined, !isJson),
      );
    default:
      return undefined;
  }
}

/** Whether an iterable has a hidden field in its items, and none in a field that a rebuilt object would show them in. */
function hidesInItems(job: Job, shape: ObjectShape): boolean {
  const item: Slot | undefined = shape.iterated?.();
  if (item === undefined || !hasOpenHiddenField(job, item.shape)) return false;
  return !shapesIn(shape).some((part) => hasOpenHiddenField(job, part));
}

/** One entry for each field, under its tag's key or else its name. */
function toRecord(from: ObjectShape, value: Side, byKey: boolean, keepsOthers: boolean = false): BodyRequest {
  const build = (job: Job): Body | Planned => {
    const fault = from.fault();
    if (fault !== undefined) return { kind: "value", conversion: failed(brokenSource(job.from.path, fault)) };
    const isOpaque: boolean =
      from.members().fields.length === 0 && (from.awaited?.() ?? from.iterated?.()) !== undefined;
    if (isOpaque) {
      const reason: string = "what it holds is in no field, so the result would be an empty object";
      return { kind: "value", conversion: refuse(job, "no-conversion", functionRemedy(job), reason) };
    }
    const entries = entriesOf(job.scope, from, !byKey).filter(({ hops }) =>
      hops.every(({ field }) => field.read !== "method"),
    );
    const fields = entries.map((entry): FieldPlan => {
      const name: string = keyOf(job, entry);
      const to: Side = { ...value, path: job.to.path + pathStep(name), field: pathInto(job.to, { name }) };
      const own: Job = fieldJob(
        job,
        sideOfEntry(job.from, entry),
        to,
        byKey ? entry.hops.at(-1)?.tag : undefined,
        undefined,
        { canOmit: true },
      );
      return {
        name,
        write: "index",
        type: contentOf(to).ref,
        source: { kind: "path", steps: stepsTo(entry, false, keepsAbsent(job)) },
        conversion: noted(
          job.planner.convert(withFields(withSettings(own, { update: undefined }), { from: entry.hops.at(-1)?.field })),
          exposure(job, entry, undefined),
        ),
        place: own.from.place,
      };
    });
    const construction: Construction = { kind: "literal", needsCast: false };
    // An object on its way to `unknown` is rebuilt only to leave out or respell fields, so its other entries stay.
    const rest: FieldPlan | undefined = keepsOthers ? otherEntriesOf(job, from, value) : undefined;
    const dropsOtherKeys: boolean = from.members().open && rest === undefined;
    const notices = [
      dropsOtherKeys ? otherKeys(job, from, true) : undefined,
      packageNotice(job),
      ...sharedKeys(job, entries),
    ];
    return {
      kind: "planned",
      body: {
        kind: "object",
        construction,
        fields: [...fields, rest].filter(isDefined),
        unfilled: [],
        unused: [],
        dropsOtherKeys,
      },
      diagnostics: [...checkSourceTags(job, from, entries), ...notices].filter(isDefined),
    };
  };
  return { kind: "body", isModel: false, isByField: true, build };
}

function keyOf({ scope }: Job, { key, hops }: SourceEntry): string {
  const last = hops.at(-1);
  if (scope.options.keys === undefined || last === undefined) return key.join(".");
  const prefix: string = hops.map(({ tag }) => (tag?.role === "spread" && tag.prefix) || "").join("");
  return untypedKey(scope, last.field, last.tag, prefix).join(".");
}

/** `userId` and `user_id` have one spelling, and the later would overwrite the earlier. */
function sharedKeys(job: Job, entries: readonly SourceEntry[]): Finding[] {
  return [...groupBy(entries, (entry) => keyOf(job, entry))].flatMap(([key, [first, ...others]]): Finding[] => {
    if (first === undefined || others.length === 0) return [];
    const paths: string[] = [first, ...others].map((entry) => job.from.path + entryPath(entry));
    const help: Help = advise`give one of them a key of its own with ${someKey(sideOfEntry(job.from, first))}`;
    return [errorFor(job, "ambiguous-field", help, `${listWords(paths, "and")} would share the key ${key}`)];
  });
}
