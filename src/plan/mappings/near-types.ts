// A near type is made from a model, as `Readonly<User>`, `User & Extra` and a subclass are from `User`. It gets what the
// model's mapping hides, computes and finishes, and keeps its own fields.
import type { SideName } from "../../model/config.js";
import type { Conversion, Converter } from "../../model/plan.js";
import type { Model } from "../../model/reading.js";
import { lineageOf, membersOf, present, readonlyViewOf, type Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { isGenericRef } from "../../model/type-ref.js";
import { isDefined } from "../../support/collections.js";
import { asRoot, inScope, narrowJob, withSides } from "../core/derive.js";
import {
  type BodyRequest,
  isRoot,
  type Job,
  pairKey,
  presentSide,
  type Scope,
  seenAs,
  variantOf,
} from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { advise, bareTag } from "../messages/remedies.js";
import { fieldsOf } from "../scope/locate.js";
import { overrideKey } from "../tags/effective-tag.js";
import { nearestDeclared, presentResult, refuseRivals, rivalsOf } from "./declared.js";
import { genericConverterAmong, hasOwnEntries } from "./generic.js";
import { privateCopy } from "./private-copy.js";

const MODELS: Omit<BodyRequest, "build"> = { kind: "body", isModel: true, isByField: true };

/** Plans a pair that has no mapping of its own by the mapping of the models that it is made from. */
export function nearConverter(job: Job): Conversion | BodyRequest | undefined {
  const { planner, scope, from, to, settings } = job;
  // An update merges a nested object by the rule for objects.
  if (from.slot.shape.kind !== "object" || settings.named !== undefined || settings.update === "merge")
    return undefined;
  const [declared, ...others] = nearMappings(job, false);
  if (declared === undefined) return byGenericOrigin(job);
  const rivals: Converter[] = rivalsOf(job, declared, others);
  if (rivals.length > 0) return refuseNearTie(job, [declared, ...rivals]);

  const own: Scope = planner.jobOf(declared).scope;
  const source: Shape = declared.from.slot.shape;
  const isAccepted: boolean = planner.types.accepts(source, from.slot.shape);
  // `Readonly` and `Required` drop the private members from the type of a class, though the instance has them still.
  const isView: boolean = lineageOf(from.slot.shape, true).includes(source);
  if (!(isAccepted || isView) || isGenericRef(from.ref)) {
    // The mapping's functions cannot take a `Partial<User>`, but what it hides stays hidden.
    const hiding: Scope = { ...scope, key: `${scope.key} like ${own.key}`, callers: [...scope.callers, own] };
    return { ...MODELS, build: (body) => planner.rootBody(asRoot(inScope(body, hiding))) };
  }
  const convert = (at: Job): Conversion => {
    const seen: Job = withSides(at, {
      from: isAccepted ? at.from : seenAs(at.from, source, declared.from.ref),
      to: isPlainTarget(declared) ? at.to : seenAs(at.to, declared.to.slot.shape, declared.to.ref),
    });
    const call: Conversion = presentResult(seen, declared, privateCopy(seen, declared, nearJob(seen, declared)));
    const through: "unknown" | undefined = planner.types.accepts(from.slot.shape, source) ? undefined : "unknown";
    return isAccepted ? call : sequence({ kind: "cast", to: declared.from.ref, through }, call);
  };
  // `recursive` promises an exported converter for each pair of named models.
  const isExported: boolean =
    scope.options.recursive && scope.options.exportNested && [from, to].every(({ slot }) => slot.shape.name());
  return isExported ? { ...MODELS, build: (body) => ({ kind: "value", conversion: convert(body) }) } : convert(job);
}

/** Returns the mappings of the most specific models that the job's types are made from. Several are a tie. */
export function nearMappings(job: Job, updates: boolean): readonly Converter[] {
  const { planner, scope, settings } = job;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (!canBorrow(job)) return [];
  const targets: Shape[] = [to, readonlyViewOf(to)].filter(isDefined);
  const declaredFor = (source: Shape, target: Shape): readonly Converter[] =>
    nearestDeclared(job, [
      ...(updates ? planner.declared(source, target, true) : []),
      ...planner.declared(source, target, false),
    ]);
  // A value that already is a `UserDto` has been converted, even if that type extends `User`.
  const converted: Shape[] = [from, ...lineageOf(from)].filter((source) => targets.includes(source));
  const sources: Shape[] = [from, ...lineageOf(from)].filter(
    (source) => !converted.some((target) => lineageOf(target).includes(source)),
  );
  const found = sources.flatMap((source) => {
    const converters = targets.map((target) => declaredFor(source, target)).find(({ length }) => length > 0);
    return converters === undefined ? [] : [{ source, converters }];
  });
  const best: Converter[] = found
    .filter(({ source }) => !found.some((other) => lineageOf(other.source).includes(source)))
    .flatMap(({ converters }) => converters);
  const hasNoOtherWay: boolean =
    !scope.options.recursive && !settings.implied && [from, to].every((shape) => shape.name() !== undefined);
  return hasNoOtherWay || best.some((converter) => saysMore(job, converter)) ? best : [];
}

export function refuseNearTie(job: Job, tied: readonly Converter[]): Conversion {
  const [from, to] = [job.from.slot.shape.text(), job.to.slot.shape.text()];
  const reason: string = `${from} is made from several models that have a mapping to ${to}`;
  const help = advise`declare a mapping from ${from} to ${to}, or name a function with ${bareTag(job.from, { option: "func-to" })}`;
  return refuseRivals(job, tied, help, reason);
}

/** Returns the job of the declared converter, with the near types in the places of its models. */
export function nearJob({ planner, from, to }: Job, declared: Converter): Job {
  const plain: Job = planner.jobOf(declared);
  const { scope } = plain;
  const sides = { from: presentSide(from), to: presentSide(to) };
  const modelOf = (side: SideName): Model => ({ ...scope[side], slot: present(sides[side].slot.shape) });
  const moved = (entries: Scope["overrides"], side: SideName): ReadonlyMap<string, Tag> => {
    const [near, model] = [sides[side].slot.shape, scope[side].slot.shape];
    if (near.kind !== "object" || model.kind !== "object") return entries[side];
    const own = [...fieldsOf(near), ...(near.members().callables?.() ?? [])].flatMap(({ name }): [string, Tag][] => {
      const tag: Tag | undefined = entries[side].get(overrideKey(model, name));
      return tag === undefined ? [] : [[overrideKey(near, name), tag]];
    });
    return new Map([...entries[side], ...own]);
  };
  return withSides(
    inScope(plain, {
      ...scope,
      key: `${scope.key} near ${pairKey(from.slot.shape, to.slot.shape)}`,
      base: scope,
      from: modelOf("from"),
      to: modelOf("to"),
      overrides: { from: moved(scope.overrides, "from"), to: moved(scope.overrides, "to") },
      lifted: { from: moved(scope.lifted, "from"), to: moved(scope.lifted, "to") },
    }),
    sides,
  );
}

function canBorrow(job: Job): boolean {
  const { scope, settings } = job;
  if (isRoot(job) || scope.isCopy || settings.maker !== undefined || variantOf(job).fixed !== undefined) return false;
  // A mapping between unions is the own mapping of their variants.
  const isOwn = (side: SideName): boolean =>
    membersOf(scope[side].slot.shape).some(({ id }) => id === job[side].slot.shape.id);
  return !(isOwn("from") && isOwn("to") && hasEntries(scope));
}

/** Whether the mapping does anything for the pair that the job's own settings would not. */
function saysMore({ planner, scope }: Job, converter: Converter): boolean {
  const own: Scope = planner.jobOf(converter).scope;
  const ignored: Set<string> = new Set(scope.options.ignoreFields.map(({ name }) => name));
  return (
    converter.hook !== undefined ||
    hasEntries(own) ||
    constructsItself(converter) ||
    own.options.ignoreFields.some(({ name }) => !ignored.has(name)) ||
    own.from.tagName !== scope.from.tagName ||
    own.to.tagName !== scope.to.tagName
  );
}

function hasEntries({ overrides, rooted }: Scope): boolean {
  return overrides.from.size + overrides.to.size + rooted.size > 0;
}

function constructsItself({ inverse, mapping: { options } }: Converter): boolean {
  return (inverse ? options.inverseConstruct : options.construct) !== undefined;
}

/** `Readonly<Dto>` can be built like `Dto` only if that is an object literal. */
function isPlainTarget(declared: Converter): boolean {
  const { shape } = declared.to.slot;
  return shape.kind === "object" && shape.class === undefined && !constructsItself(declared);
}

/** A generic converter takes the near type as the model that it is made from. */
function byGenericOrigin(job: Job): Conversion | undefined {
  const { planner, from, to } = job;
  const generic: Converter[] = planner.generic.filter(hasOwnEntries);
  if (generic.length === 0 || !canBorrow(job)) return undefined;
  const target: Shape = readonlyViewOf(to.slot.shape) ?? to.slot.shape;
  for (const source of [from.slot.shape, ...lineageOf(from.slot.shape)]) {
    const own: Job = narrowJob(job, seenAs(from, source), seenAs(to, target));
    const found = planner.types.accepts(source, from.slot.shape) ? genericConverterAmong(own, generic) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}
