import type { Diagnostic } from "../../model/diagnostic.js";
import type { Case, ChoiceBody, Conversion } from "../../model/plan.js";
import { type Field, type LiteralShape, membersOf, type ObjectShape, primitiveOf } from "../../model/shape.js";
import { indexRef, pathStep } from "../../model/type-ref.js";
import { looseKey } from "../../model/words.js";
import { firstOf } from "../../support/lazy.js";
import { noteApplied } from "../applied.js";
import { constantOf, literal } from "../constants.js";
import { keyOfField, tagOf } from "../fields/effective-tag.js";
import { type BodyRequest, type Job, narrowJob, type Pairing, partOf } from "../job.js";
import { failed, noted } from "../problems.js";
import { absenceOf } from "../stand-ins.js";
import { type Discriminant, discriminantsOf, isObject, valuesIn, type VariantValues } from "../unions/discriminant.js";
import { fallbackIn, matchMembers, type MemberSet, mergedMembers } from "../unions/members.js";
import { oneofCase } from "../unions/oneof.js";
import { variantSide } from "../unions/variant-side.js";
import { checkedCases, expectedMembers, unmappedMember } from "./enum.js";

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
      : job.pairing;
  const named = (wanted: string | undefined): Field | undefined =>
    source.members().fields.find(({ name }) => name === wanted);
  const discriminant: Discriminant | undefined =
    discriminants.find(({ name }) => name === pairing?.target) ?? sameKey?.discriminant ?? discriminants[0];
  const field: Field | undefined = named(pairing?.source) ?? sameKey?.field ?? named(job.discriminant);
  if (discriminant === undefined || field === undefined) return undefined;

  noteApplied(job.scope, tagOf(job.scope, "from", source, field), "field");
  const values: VariantValues | undefined = valuesIn(source, field.name);
  if (values === undefined && primitiveOf(field.slot().shape) === undefined) return undefined;
  const isKnown: boolean = values !== undefined && values.literals.length + values.absent.length === 1;
  if (isKnown) return chooseVariant(job, discriminant, field, values).variants?.cases[0]?.conversion;
  return {
    kind: "body",
    isModel: true,
    build: (own) => chooseVariant({ ...own, implied: true }, discriminant, field, values),
  };
}

function fieldWithKey({ scope }: Job, source: ObjectShape, { variants: [first] }: Discriminant): Field | undefined {
  const wanted = first && looseKey(keyOfField(first.field, tagOf(scope, "to", first.variant, first.field)).join(""));
  return source.members().fields.find((field) => {
    const tag = tagOf(scope, "from", source, field);
    return tag?.role !== "hidden" && field.read !== "method" && looseKey(keyOfField(field, tag).join("")) === wanted;
  });
}

/** `values` is unset for a field that is any string or number. */
function chooseVariant(
  job: Job,
  discriminant: Discriminant,
  field: Field,
  values: VariantValues | undefined,
): ChoiceBody {
  const { planner, from, to } = job;
  const targets: MemberSet = {
    members: discriminant.variants.flatMap(({ literals }) => literals),
    name: to.slot.shape.name(),
  };
  const isKnown: boolean = values !== undefined && values.literals.length + values.absent.length === 1;
  const keys: Set<string> = new Set(
    (isKnown ? [] : discriminant.variants).flatMap(({ variant: own }) =>
      own.members().fields.map((part) => looseKey(keyOfField(part, tagOf(job.scope, "to", own, part)).join(""))),
    ),
  );
  const convertTo = (holder: VariantValues | undefined, value: LiteralShape | undefined): Conversion | undefined => {
    if (holder === undefined) return undefined;
    // Where each side has one value, the variants can share the converter that the pair has anyway.
    const isPlain: boolean =
      isKnown &&
      (field.name === discriminant.name || holder.literals.length === 1) &&
      (fieldWithKey(job, from.slot.shape as ObjectShape, discriminant) ?? field) === field &&
      [from.slot.shape, holder.variant].every((shape) => oneofCase(shape) === undefined);
    const fixed =
      value === undefined || isPlain ? undefined : { source: field.name, target: discriminant.name, value, keys };
    return planner.convertPresent({ ...narrowJob(job, from, variantSide(to, holder.variant)), fixed });
  };
  const toMember = (value: LiteralShape | undefined): Conversion | undefined =>
    value &&
    convertTo(
      discriminant.variants.find(({ literals }) => literals.includes(value)),
      value,
    );
  const fallback: LiteralShape | undefined = fallbackIn(job, targets);
  const property = { name: field.name, target: discriminant.name };
  const own: Job = {
    ...job,
    from: partOf(from, field.slot(), indexRef(from.ref, field.name), pathStep(field.name), field.place()),
    to: partOf(
      to,
      { shape: planner.types.union(targets.members), nullable: false, undefinable: false },
      indexRef(to.ref, discriminant.name),
      pathStep(discriminant.name),
    ),
  };

  if (values === undefined) {
    const base = primitiveOf(field.slot().shape) ?? "string";
    const cases = targets.members.flatMap((member): Case[] =>
      checkedCases(own, [member], [base]).map(({ labels, conversion }) => ({
        labels,
        conversion: toMember(member) ?? conversion,
      })),
    );
    return {
      kind: "choice",
      branches: [],
      variants: { property, cases },
      otherwise: toMember(fallback) ?? expectedMembers(targets.members),
    };
  }
  const matches = matchMembers(job, { members: values.literals, name: field.slot().shape.name() }, targets);
  // The variants of a source union have been compared with each other already.
  const guesses: Diagnostic[] =
    job.pairing !== undefined
      ? []
      : mergedMembers(own, { members: values.literals, name: field.slot().shape.name() }, targets, matches);
  const cases = [...matches].flatMap(([member, found]): Case[] => {
    if (found.length === 0 && absenceOf(member) !== undefined && !isKnown) return [];
    const target: LiteralShape | undefined = found.length === 0 ? fallback : found.length === 1 ? found[0] : undefined;
    return [
      {
        labels: [constantOf(member)],
        conversion: noted(
          toMember(target) ?? failed(unmappedMember(own, member, matches, targets.members)),
          ...guesses,
        ),
      },
    ];
  });
  for (const value of values.absent) {
    const conversion: Conversion | undefined = convertTo(
      discriminant.variants.find(({ absent }) => absent.length > 0),
      undefined,
    );
    if (conversion !== undefined) cases.push({ labels: [literal(value)], conversion });
  }
  return { kind: "choice", branches: [], variants: { property, cases }, otherwise: expectedMembers(values.literals) };
}
