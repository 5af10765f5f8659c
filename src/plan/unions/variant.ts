import type { Finding } from "../../model/diagnostic.js";
import type { Case, ChoiceBody, Conversion } from "../../model/plan.js";
import {
  type Field,
  type LiteralShape,
  membersOf,
  type ObjectShape,
  present,
  type Primitive,
  primitiveOf,
} from "../../model/shape.js";
import { indexRef } from "../../model/type-ref.js";
import { looseKey } from "../../model/words.js";
import { firstOf } from "../../support/collections.js";
import { caseJob, choiceOf } from "../absence/absent-results.js";
import { absenceOf } from "../absence/stand-ins.js";
import { constantOf, literal } from "../core/constants.js";
import { asVariant, withSettings, withSides } from "../core/derive.js";
import {
  type BodyRequest,
  type FixedField,
  type Job,
  type Pairing,
  partOf,
  type Scope,
  variantOf,
} from "../core/job.js";
import { checkedCases, expectedMembers, unmappedMember } from "../enums/enum.js";
import { fallbackIn, matchMembers, type MemberMatches, type MemberSet, mergedMembers } from "../enums/members.js";
import { failed, noted } from "../messages/problems.js";
import { noteApplied } from "../scope/used-settings.js";
import { keyOfField, tagOf } from "../tags/effective-tag.js";
import { type Discriminant, discriminantsOf, isObject, valuesIn, type VariantValues } from "./discriminant.js";
import { oneofCase } from "./oneof.js";
import { variantSide } from "./variant-side.js";

/** The source's field whose value selects a variant of the target. */
interface Selector {
  readonly source: ObjectShape;
  readonly field: Field;
  /** Undefined for a field that holds any string or number. */
  readonly values: VariantValues | undefined;
  readonly discriminant: Discriminant;
}

/** An object becomes the variant of a discriminated union that its own discriminant matches. */
export function variant(job: Job): Conversion | BodyRequest | undefined {
  const source = job.from.slot.shape;
  if (!isObject(source)) return undefined;
  const discriminants: Discriminant[] = discriminantsOf(membersOf(job.to.slot.shape).filter(isObject));
  const sameKey = firstOf(discriminants, (discriminant) => {
    const field: Field | undefined = fieldWithKey(job, source, discriminant);
    return field && { discriminant, field };
  });
  // A field of the same key that holds any text is checked at run time, and so needs no members that pair up.
  const pairing: Pairing | undefined =
    sameKey && valuesIn(source, sameKey.field.name) === undefined && primitiveOf(sameKey.field.slot().shape)
      ? undefined
      : variantOf(job).pairing;
  const named = (wanted: string | undefined): Field | undefined =>
    source.members().fields.find(({ name }) => name === wanted);
  const discriminant: Discriminant | undefined =
    discriminants.find(({ name }) => name === pairing?.target) ?? sameKey?.discriminant ?? discriminants[0];
  const field: Field | undefined = named(pairing?.source) ?? sameKey?.field ?? named(variantOf(job).discriminant);
  if (discriminant === undefined || field === undefined) return undefined;

  noteApplied(job.scope, tagOf(job.scope, "from", source, field), "field");
  const values: VariantValues | undefined = valuesIn(source, field.name);
  if (values === undefined && primitiveOf(field.slot().shape) === undefined) return undefined;
  const selector: Selector = { source, field, values, discriminant };
  if (isKnown(selector)) return chooseVariant(job, selector).variants?.cases[0]?.conversion;
  return choiceOf(job, {
    kind: "body",
    isModel: true,
    build: (own) => chooseVariant(withSettings(own, { implied: true }), selector),
  });
}

function fieldWithKey({ scope }: Job, source: ObjectShape, { variants: [first] }: Discriminant): Field | undefined {
  const wanted = first && looseKey(keyOfField(first.field, tagOf(scope, "to", first.variant, first.field)).join(""));
  return source.members().fields.find((field) => {
    const tag = tagOf(scope, "from", source, field);
    return tag?.role !== "hidden" && field.read !== "method" && looseKey(keyOfField(field, tag).join("")) === wanted;
  });
}

/** Whether the field can have only one value, so that nothing is left to test at run time. */
function isKnown({ values }: Selector): boolean {
  return values !== undefined && values.literals.length + values.absent.length === 1;
}

function chooseVariant(job: Job, selector: Selector): ChoiceBody {
  const { field, values, discriminant } = selector;
  const targets: MemberSet = {
    members: discriminant.variants.flatMap(({ literals }) => literals),
    name: job.to.slot.shape.name(),
  };
  const property = { name: field.name, target: discriminant.name };
  const fallback: LiteralShape | undefined = fallbackIn(job, targets);
  if (values !== undefined) {
    const cases: Case[] = [...pairedCases(job, selector, targets, fallback), ...absentCases(job, selector)];
    return { kind: "choice", branches: [], variants: { property, cases }, otherwise: expectedMembers(values.literals) };
  }
  const bases: Primitive[] = [primitiveOf(field.slot().shape) ?? "string"];
  const own: Job = selectorJob(job, selector, targets);
  const cases = targets.members.flatMap((member): Case[] =>
    checkedCases(own, [member], bases).map(({ labels, conversion }) => ({
      labels,
      conversion: toVariantWith(job, selector, member) ?? conversion,
    })),
  );
  const otherwise = toVariantWith(job, selector, fallback) ?? expectedMembers(targets.members);
  return { kind: "choice", branches: [], variants: { property, cases }, otherwise };
}

/** Returns one case for each literal value of the field, which converts to the variant that its partner selects. */
function pairedCases(job: Job, selector: Selector, targets: MemberSet, fallback: LiteralShape | undefined): Case[] {
  const sources: MemberSet = { members: selector.values?.literals ?? [], name: selector.field.slot().shape.name() };
  const own: Job = selectorJob(job, selector, targets);
  const matches: MemberMatches = matchMembers(job, sources, targets);
  // The variants of a source union have been compared with each other already.
  const guesses: Finding[] = variantOf(job).pairing === undefined ? mergedMembers(own, sources, targets, matches) : [];
  return [...matches].flatMap(([member, found]): Case[] => {
    if (found.length === 0 && absenceOf(member) !== undefined && !isKnown(selector)) return [];
    const target: LiteralShape | undefined = found.length === 0 ? fallback : found.length === 1 ? found[0] : undefined;
    const conversion: Conversion =
      toVariantWith(job, selector, target) ?? failed(unmappedMember(own, member, matches, targets.members));
    return [{ labels: [constantOf(member)], conversion: noted(conversion, ...guesses) }];
  });
}

/** A field that is `null` or `undefined` selects the variant whose discriminant can be absent. */
function absentCases(job: Job, selector: Selector): Case[] {
  const holder: VariantValues | undefined = selector.discriminant.variants.find(({ absent }) => absent.length > 0);
  if (holder === undefined) return [];
  return (selector.values?.absent ?? []).map((value) => ({
    labels: [literal(value)],
    conversion: toVariant(job, holder, undefined),
  }));
}

/** Converts the source to the variant that has this value in its discriminant. */
function toVariantWith(job: Job, selector: Selector, value: LiteralShape | undefined): Conversion | undefined {
  const { source, field, discriminant } = selector;
  const holder: VariantValues | undefined =
    value && discriminant.variants.find(({ literals }) => literals.includes(value));
  if (value === undefined || holder === undefined) return undefined;
  // Where each side has one value, the variants can share the converter that the pair has anyway.
  const isPlain: boolean =
    isKnown(selector) &&
    (field.name === discriminant.name || holder.literals.length === 1) &&
    (fieldWithKey(job, source, discriminant) ?? field) === field &&
    [source, holder.variant].every((shape) => oneofCase(shape) === undefined);
  if (isPlain) return toVariant(job, holder, undefined);
  const keys: ReadonlySet<string> = isKnown(selector) ? new Set() : keysOfVariants(job.scope, selector);
  return toVariant(job, holder, { source: field.name, target: discriminant.name, value, keys });
}

function toVariant(job: Job, holder: VariantValues, fixed: FixedField | undefined): Conversion {
  return job.planner.convertPresent(asVariant(caseJob(job, job.from, variantSide(job.to, holder.variant)), { fixed }));
}

/** Every case of one choice asks for these, and a union can have a thousand variants. */
const keysBySelector: WeakMap<Selector, ReadonlySet<string>> = new WeakMap();

function keysOfVariants(scope: Scope, selector: Selector): ReadonlySet<string> {
  const keysOf = ({ variant: own }: VariantValues): string[] =>
    own.members().fields.map((part) => looseKey(keyOfField(part, tagOf(scope, "to", own, part)).join("")));
  const keys: ReadonlySet<string> =
    keysBySelector.get(selector) ?? new Set(selector.discriminant.variants.flatMap(keysOf));
  keysBySelector.set(selector, keys);
  return keys;
}

/** Returns the job between the two fields alone, which is where a diagnostic about their members points. */
function selectorJob(job: Job, { field, discriminant: { name } }: Selector, { members }: MemberSet): Job {
  const { planner, from, to } = job;
  return withSides(job, {
    from: partOf(from, field.slot(), indexRef(from.ref, field.name), field, field.place()),
    to: partOf(to, present(planner.types.union(members)), indexRef(to.ref, name), { name }),
  });
}
