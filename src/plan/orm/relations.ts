import type { Conversion } from "../../model/plan.js";
import { type Holder, holderOf, membersOf, type Shape } from "../../model/shape.js";
import { builtInSymbol, genericRef, indexRef } from "../../model/type-ref.js";
import { looseKey } from "../../model/words.js";
import { arraySide, isList } from "../collections/list.js";
import { literal } from "../core/constants.js";
import { narrowJob, withSettings, withSides } from "../core/derive.js";
import { isRoot, type Job, partOf, seenAs, type Side } from "../core/job.js";
import { contentOf, keyedShape } from "../core/synthetic.js";
import { sequence } from "../functions/functions.js";
import { keyOfField, tagOf } from "../tags/effective-tag.js";
import { builtInCall } from "../values/built-in.js";

// A holder, such as the `Ref` or the `Collection` of MikroORM, is opened, and the rules convert what it holds.

export function relation(job: Job): Conversion | undefined {
  const { planner, to } = job;
  const held: Holder | undefined = holderToOpen(job);
  // An object is filled from a list's own fields, such as its length, or by a class that takes the list.
  if (held === undefined || (held.holds === "items" && to.slot.shape.kind === "object")) return undefined;
  return opened(job, held, takesOnlyKeys(job, held), (own) =>
    held.holds === "value" ? planner.convert(own) : planner.convertPresent(own),
  );
}

/** Under `,optional`, a holder that is not loaded is absent. */
export function unloadedRelation(job: Job): Conversion | undefined {
  const held: Holder | undefined = job.settings.optional ? holderToOpen(job) : undefined;
  return held && unlessUnloaded(job, held, takesOnlyKeys(job, held), (own) => job.planner.convert(own));
}

/** Returns undefined unless the job counts an unloaded holder as absent. `convert` then gets one that can be absent. */
export function unlessUnloaded(
  job: Job,
  { holds, lazy }: Holder,
  keysOnly: boolean,
  convert: (job: Job) => Conversion,
): Conversion | undefined {
  if (!job.settings.optional || lazy === undefined || (keysOnly && holds === "value")) return undefined;
  const from: Side = { ...job.from, slot: { ...job.from.slot, nullable: false, undefinable: true } };
  return sequence(
    builtInCall(lazy.ifLoaded, ...(keysOnly ? [literal(true)] : [])),
    convert(withSettings(withSides(job, { from }), { optional: false })),
  );
}

/** Opens the job's source, and gives `convert` the job for what it holds. */
export function opened(job: Job, held: Holder, keysOnly: boolean, convert: (job: Job) => Conversion): Conversion {
  const { lazy } = held;
  const from: Side = contentSide(job, held);
  const inner: Conversion = convert(isRoot(job) ? narrowJob(job, from, job.to) : withSides(job, { from }));
  if (lazy === undefined) return inner;
  if (keysOnly && lazy.peek !== undefined)
    return { kind: "pick", steps: [{ name: lazy.peek, read: "method", afterAbsent: false, path: [] }], inner };
  return sequence(builtInCall(lazy.open, ...(keysOnly ? [literal(true)] : [])), inner);
}

/** A target that is a holder too takes the source closed, if at all. */
function holderToOpen({ from, to }: Job): Holder | undefined {
  const held: Holder | undefined = holderOf(from.slot.shape);
  return held && membersOf(to.slot.shape).some((member) => holderOf(member)) ? undefined : held;
}

export function contentSide(job: Job, { holds, content, lazy }: Holder): Side {
  const { from, planner } = job;
  if (holds === "value")
    return partOf(
      from,
      content,
      genericRef("NonNullable", genericRef("ReturnType", indexRef(from.ref, lazy?.peek))),
      "",
    );
  const part: Side = partOf(
    from,
    content,
    genericRef(builtInSymbol(holds === "items" ? "ItemOf" : "ValueOf"), from.ref),
    "[]",
  );
  return holds === "items"
    ? arraySide(job, from, part)
    : seenAs(from, keyedShape("map", planner.types.scalar("string"), contentOf(part)));
}

/** Whether the target is an object, or a list of them, that asks for nothing but the key of what is held. */
function takesOnlyKeys({ scope, to, settings }: Job, { holds, content, lazy }: Holder): boolean {
  const outer: Shape = to.slot.shape;
  const target: Shape = holds === "items" && isList(outer) ? outer.item().shape : outer;
  const entity: Shape = content.shape;
  if (lazy === undefined || settings.named !== undefined || target.kind !== "object" || entity.kind !== "object")
    return false;
  const { fields, open } = target.members();
  const keys: string[] = entity
    .members()
    .fields.filter(({ name }) => lazy.keys.includes(name))
    .map((field) => looseKey(keyOfField(field, tagOf(scope, "from", entity, field)).join("")));
  return (
    !open &&
    fields.length > 0 &&
    fields.every((field): boolean => {
      const tag = tagOf(scope, "to", target, field);
      return (tag?.role ?? "field") === "field" && keys.includes(looseKey(keyOfField(field, tag).join("")));
    })
  );
}
