import type { SideName } from "../../model/config.js";
import type { Conversion, Step } from "../../model/plan.js";
import type { TypeOracle } from "../../model/reading.js";
import type { Help } from "../../model/remedy.js";
import { type ClassInfo, type Field, type Maker, membersOf, type Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { listWords } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { narrowJob, withLanding, withSettings, withSides, withTrail } from "../core/derive.js";
import { type Job, pairKey, presentSide, seenAs, type Settings, type Side } from "../core/job.js";
import { fitsOf, sequence, useFunction } from "../functions/functions.js";
import { doubtAbout, guessed } from "../messages/guesses.js";
import { noted, refuse } from "../messages/problems.js";
import { advise } from "../messages/remedies.js";
import { exposure } from "../objects/source-notices.js";
import { type Hop, sideOfEntry, type SourceEntry, stepsTo } from "../objects/sources.js";
import type { Located } from "../scope/locate.js";
import { tagOf } from "../tags/effective-tag.js";
import { takesNothing } from "../unions/union-target.js";
import { variantSide } from "../unions/variant-side.js";
import { packageNotice } from "./class-notices.js";
import { constructOf, makersNamed, namingOf } from "./makers.js";

// A class with one public field stands for the value of that field.

/** A class can hold itself, or an ever larger instance of itself. */
const MAX_LAYERS: number = 8;

/** One way to build the target from its value. */
interface Way {
  readonly maker: Maker;
  /** The key under which the maker takes the value, if it takes an object. */
  readonly holder: string | undefined;
  readonly takes: Shape;
}

export function hasValueObject({ scope, from, to, settings }: Job): boolean {
  const isMerged: boolean =
    settings.update === "merge" && from.slot.shape.kind === "object" && to.slot.shape.kind === "object";
  if (settings.skipsValueObjects || isMerged || scope.isCopy || from.slot.shape.id === to.slot.shape.id) return false;
  return [from.slot.shape, ...membersOf(to.slot.shape)].some((shape) => valueFields(shape) !== undefined);
}

/** Returns a conversion only if it is valid, since this is tried after the other rules have failed. */
export function valueObject(given: Job): Conversion | undefined {
  const { planner, trail, from, to } = given;
  const pair: string = `held ${pairKey(from.slot.shape, to.slot.shape)}`;
  if (!hasValueObject(given) || trail.within.includes(pair) || trail.within.length > MAX_LAYERS) return undefined;
  const job: Job = withTrail(given, { within: [...trail.within, pair] });
  const isUsable = (conversion: Conversion | undefined): conversion is Conversion =>
    conversion !== undefined && planner.isValid(conversion) && !takesNothing(conversion);
  const built: (Conversion | undefined)[] = membersOf(to.slot.shape).map((member) =>
    builtFrom(withSides(job, { to: variantSide(to, member) })),
  );
  const tie: Conversion | undefined = built.find(
    (one) => one?.kind === "problem" && one.diagnostic.code === "ambiguous-function",
  );
  const [only, rival] = built.filter(isUsable);
  if (only !== undefined && rival === undefined) return only;
  return [takenApart(job)].find(isUsable) ?? tie;
}

/** Whether the type is a value object, as far as its declaration says. */
export function isValueObject(shape: Shape): boolean {
  return valueFields(shape) !== undefined;
}

/** Returns the way from an instance to its value. A `props` of one field only stores that, with or without a getter. */
function valueFields(shape: Shape): Located[] | undefined {
  if (shape.kind !== "object" || shape.class === undefined || shape.iterated?.() !== undefined) return undefined;
  const fields: Field[] = shape.members().fields.filter(({ read }) => read === "property" || read === "getter");
  const bag: Field | undefined = fields.length <= 2 ? fields.find(({ name }) => name === "props") : undefined;
  const props: Shape | undefined = bag?.slot().shape;
  const [stored, ...more] = props?.kind === "object" && props.class === undefined ? props.members().fields : [];
  if (bag === undefined || props?.kind !== "object" || stored === undefined || more.length > 0)
    return fields.length === 1 ? fields.map((field) => ({ owner: shape, field })) : undefined;
  const getter: Field | undefined = fields.find((field) => field !== bag);
  if (getter === undefined)
    return [
      { owner: shape, field: bag },
      { owner: props, field: stored },
    ];
  return getter.slot().shape.id === stored.slot().shape.id ? [{ owner: shape, field: getter }] : undefined;
}

/** Returns undefined if the side is no value object, or if its value is hidden. */
function valueEntry(job: Job, side: SideName): SourceEntry | undefined {
  const hops: Hop[] | undefined = valueFields(job[side].slot.shape)?.map(({ owner, field }) => ({
    field,
    tag: tagOf(job.scope, side, owner, field),
  }));
  return hops === undefined || hops.some(({ tag }) => tag?.role === "hidden") ? undefined : { key: [], hops };
}

function takenApart(job: Job): Conversion | undefined {
  const entry: SourceEntry | undefined = valueEntry(job, "from");
  if (entry === undefined) return undefined;
  const own: Job = withLanding(narrowJob(job, sideOfEntry(job.from, entry), job.to), {
    ...job.landing,
    omitEmpty: false,
    isPrecaution: false,
  });
  // The object stands for its value, so a failure is reported at the object.
  const steps: Step[] = stepsTo(entry, false).map((step) => ({ ...step, path: [] }));
  const inner: Conversion = job.planner.convert(withTags(own, entry));
  return noted({ kind: "pick", steps, inner }, packageNotice(job), exposure(job, entry, undefined));
}

function builtFrom(job: Job): Conversion | undefined {
  const { planner, scope, from, to } = job;
  const target: Shape = to.slot.shape;
  const entry: SourceEntry | undefined = valueEntry(job, "to");
  if (entry === undefined || target.kind !== "object" || target.class === undefined) return undefined;
  const info: ClassInfo = target.class;
  const held: Side = presentSide(sideOfEntry(to, entry));
  const named: string | undefined = job.settings.maker ?? constructOf(scope, target);
  const makers: readonly Maker[] =
    named === undefined
      ? [
          ...info
            .factories(scope.mapping.unwrappers)
            .filter(({ factory }) => factory && !planner.types.callsInto(factory, scope.mapping.location)),
          ...(info.abstract ? [] : info.constructors()),
        ]
      : makersNamed(planner.types, scope, target, named);
  const ways: Way[] = makers.flatMap((maker) =>
    wayOf(planner.types, maker, held.slot.shape, entry.hops.at(-1)?.field.name ?? ""),
  );
  const doubtOf = ({ maker: { factory } }: Way): string | undefined => {
    if (named !== undefined) return undefined;
    return factory
      ? doubtAbout(factory, info, held.slot.shape, target)
      : info.isInPackage
        ? "which a package declares"
        : undefined;
  };
  // A factory comes first, as that is where a class checks its values.
  const tiers: Way[][] = [
    ways.filter((way) => way.maker.factory && !doubtOf(way)),
    ways.filter((way) => !way.maker.factory),
    ways,
  ];
  const best: Way[] = tiers.find((tier) => tier.length > 0) ?? [];
  const nameOf = ({ maker }: Way): string => maker.factory?.name ?? `${info.name}.new`;
  const [way] = best;
  if (way === undefined) return undefined;
  const own: Job = withSettings(narrowJob(job, from, held), { maker: undefined, update: undefined });
  const value: Conversion = planner.convertPresent(withTags(own, entry));
  const made: Conversion | undefined = planner.isValid(value) ? callOf(job, info, way) : undefined;
  if (made === undefined) return undefined;
  const naming: Help = namingOf(scope, job.to, target, nameOf(way));
  const names: string[] = [...new Set(best.map(nameOf))];
  if (names.length > 1)
    return refuse(
      job,
      "ambiguous-function",
      advise`name the one you mean, as with ${naming}`,
      `${listWords(names, "and")} fit equally well`,
    );
  const doubt: string | undefined = doubtOf(way);
  const wrapped: Conversion = way.holder === undefined ? value : sequence(value, { kind: "wrap", name: way.holder });
  return noted(
    sequence(wrapped, made),
    doubt === undefined
      ? undefined
      : guessed(
          job,
          `uses ${nameOf(way)}, ${doubt}`,
          advise`confirm it with ${naming}, or name another function there`,
        ),
  );
}

/** The unit or the format that the value's own tag gives holds unless the field around it has one. */
function withTags(job: Job, { hops }: SourceEntry): Job {
  const own: Tag | undefined = hops.at(-1)?.tag;
  const given = <Name extends "epoch" | "encoding" | "format">(name: Name): Settings[Name] | Tag[Name] =>
    job.trail.tags.find((tag) => tag[name])?.[name] ?? own?.[name] ?? job.settings[name];
  return withSettings(job, {
    epoch: given("epoch"),
    encoding: given("encoding") ?? job.settings.encoding,
    format: given("format"),
  });
}

function wayOf(types: TypeOracle, maker: Maker, held: Shape, name: string): Way[] {
  const [first, ...rest] = maker.parameters;
  if (first === undefined || !rest.every(({ optional }) => optional)) return [];
  const takes: Shape = first.slot().shape;
  if (types.accepts(takes, held)) return [{ maker, holder: undefined, takes: held }];
  const fields: readonly Field[] = takes.kind === "object" && takes.class === undefined ? takes.members().fields : [];
  const holder: Field | undefined =
    fields.find((field) => field.name === name) ??
    fields.find((field) => field.name === "value") ??
    (fields.length === 1 ? fields[0] : undefined);
  const fits: boolean =
    holder !== undefined &&
    types.accepts(holder.slot().shape, held) &&
    fields.every((field) => field === holder || field.optional);
  return fits ? [{ maker, holder: holder?.name, takes }] : [];
}

function callOf(job: Job, info: ClassInfo, { maker: { factory }, takes }: Way): Conversion | undefined {
  if (factory === undefined)
    return [info.symbol()].filter(isDefined).map((symbol): Conversion => ({ kind: "construct", symbol }))[0];
  const own: Job = withSides(job, { from: seenAs(job.from, takes) });
  const [fit] = fitsOf(own, [factory]);
  return fit && useFunction(own, fit).conversion;
}
