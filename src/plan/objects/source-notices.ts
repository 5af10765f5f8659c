import type { Finding } from "../../model/diagnostic.js";
import type { ObjectShape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { pathStep } from "../../model/type-ref.js";
import type { Job, Side } from "../core/job.js";
import { badTag, byPolicy } from "../messages/problems.js";
import { advise, either, hide, setTo, tagOn, tagOnAny } from "../messages/remedies.js";
import { noteApplied } from "../scope/used-settings.js";
import { tagOf } from "../tags/effective-tag.js";
import { reserveFunctions, spreadFault } from "../tags/field-job.js";
import { entryPath, type Hop, sideOfEntry, type SourceEntry } from "./sources.js";
import type { Target } from "./targets.js";

// What there is to say about a source object, whatever it is converted to.

/** Reports the faulty tags of the source's fields and of the nested fields that are read, and notes them as used. */
export function checkSourceTags(job: Job, from: ObjectShape, used: readonly SourceEntry[]): (Finding | undefined)[] {
  const tagsIn = (owner: ObjectShape, path: string): (Hop & { readonly path: string })[] =>
    owner.members().fields.map((field) => ({
      path: path + pathStep(field.name),
      field,
      tag: tagOf(job.scope, "from", owner, field),
    }));
  const entered: Map<string, ObjectShape> = new Map();
  for (const { hops } of used) {
    for (const [at, { field, tag }] of hops.entries()) {
      noteApplied(job.scope, tag, "field");
      const { shape } = field.slot();
      if (at < hops.length - 1 && shape.kind === "object")
        entered.set(entryPath({ hops: hops.slice(0, at + 1) }), shape);
    }
  }
  const read = used.flatMap(({ hops }) =>
    hops.slice(1).map((hop, at) => ({ ...hop, path: entryPath({ hops: hops.slice(0, at + 2) }) })),
  );
  const hidden = [...entered]
    .flatMap(([path, owner]) => tagsIn(owner, path))
    .filter(({ tag }) => tag?.role === "hidden");
  return [...tagsIn(from, ""), ...read, ...hidden].map(({ path, field, tag }): Finding | undefined => {
    reserveFunctions(job, tag);
    if (tag?.role === "hidden" || tag?.role === "whole") noteApplied(job.scope, tag, "field");
    const isUnspreadable: boolean =
      tag?.role === "spread" && (field.slot().shape.kind !== "object" || field.slot().shape.id === from.id);
    const fault = tag?.fault ?? (isUnspreadable ? spreadFault(field.slot()) : undefined);
    return fault && badTag(job.from.path + path, fault, tag?.place);
  });
}

/**
 * The keys of an index signature count as an unused field, and are always worth a warning if the target has room for
 * them.
 */
export function otherKeys(
  { scope, from, to, settings: { update } }: Job,
  source: ObjectShape,
  targetIsOpen: boolean,
): Finding | undefined {
  if (!source.members().open || update === "build") return undefined;
  return byPolicy(scope.options.unmappedSource ?? (targetIsOpen || update === "merge" ? "warn" : "ignore"), {
    code: "unmapped-source",
    message: `the keys that ${from.path} has beside its fields are not copied to ${to.path}`,
    place: source.place(),
    help: advise`convert it with a function of your own, or ${setTo("unmappedSource", "ignore")}`,
    about: { from, to },
    model: scope.from.label,
  });
}

/** A converter that takes nothing from its source is most likely between the wrong models. */
export function nothingRead({ scope, from, to }: Job): Finding | undefined {
  // Any other setting has had its say about each field.
  if (scope.options.unmappedSource !== undefined && scope.options.match !== "tags") return undefined;
  return byPolicy(scope.options.unmappedSource ?? "warn", {
    code: "unmapped-source",
    message: `no field of ${from.path} goes to ${to.path}`,
    place: from.place,
    help: advise`name a field's target with ${tagOnAny(from, "key")}, or ${setTo("unmappedSource", "ignore")}`,
    about: { from, to },
    model: scope.from.label,
  });
}

/** Warns of reading a field that the model keeps from its serializer, until a tag names the field's key. */
export function exposure({ scope, from }: Job, { hops }: SourceEntry, target: Tag | undefined): Finding | undefined {
  const at: number = hops.findIndex(
    ({ field, tag }) => field.read !== "absent" && tag?.key === undefined && field.excludedBy?.(),
  );
  const field = hops[at]?.field;
  if (field === undefined || target?.key !== undefined || scope.isCopy) return undefined;
  const read: Side = sideOfEntry(from, { key: [], hops: hops.slice(0, at + 1) });
  return {
    code: "exposed-field",
    severity: "warning",
    message: `${from.path}${entryPath({ hops: hops.slice(0, at + 1) })} is marked ${field.excludedBy?.()}, and is read all the same`,
    place: field.place(),
    help: advise`hide it with ${tagOn(read, { key: "-" })}, or confirm it with ${tagOn(read, { key: [field.name] })}${either("; an entry of fields does the same for one mapping", "")}`,
    about: { from: read },
    model: scope.from.label,
  };
}

/** A patch that is an instance has its initial values even where the caller gave none. */
export function resetNotice(
  { scope, from, settings: { update } }: Job,
  { hops }: SourceEntry,
  target: Side,
): Finding | undefined {
  const at: number = update === "merge" ? hops.findIndex(({ field }) => field.optional && field.initialized) : -1;
  const field = hops[at]?.field;
  if (field === undefined) return undefined;
  return {
    code: "lost-field",
    severity: "warning",
    message: `${from.path}${entryPath({ hops: hops.slice(0, at + 1) })} has an initial value, so a patch without it would reset ${target.path}`,
    place: field.place(),
    help: advise`remove the initializer of ${field.name}, or ${hide(target, "the field")} if no patch may change it`,
    about: { from, to: target },
    model: scope.from.label,
  };
}

/** The type `Mapper` sees no tag, so an entry that names a field by its tag's key would generate and not compile. */
export function unseenKey({ scope }: Job, hops: readonly Hop[], { tag, side }: Target): Finding | undefined {
  const usesTag: boolean = hops.some((hop) => hop.tag?.key !== undefined || hop.tag?.role === "spread");
  if (!usesTag || tag?.entry === undefined || tag.key === undefined || tag.place === undefined) return undefined;
  if (!scope.mapping.refusesEntryAt?.(tag.place)) return undefined;
  return {
    code: "bad-config",
    severity: "error",
    message: `${tag.key.join(".")} is a key that a tag gives, which the type Mapper cannot see, so this entry does not compile`,
    place: tag.place,
    help: advise`name the field itself, as in ${tagOn(side, { key: hops.map(({ field }) => field.name) })}`,
    about: { to: side },
  };
}
