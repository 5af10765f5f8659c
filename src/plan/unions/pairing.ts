import type { Finding } from "../../model/diagnostic.js";
import { membersOf, type ObjectShape } from "../../model/shape.js";
import { looseKey } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import type { Job, Pairing } from "../core/job.js";
import { matchMembers, type MemberMatches, type MemberSet, mergedMembers } from "../enums/members.js";
import { keyOfField, tagOf } from "../tags/effective-tag.js";
import { type Discriminant, discriminantsOf, isObject, valuesIn, type VariantValues } from "./discriminant.js";

/**
 * Of the literal fields that all the source's variants have, the one whose members pair with those of a discriminant
 * of the target. Undefined if none does, or if several do equally well and their names do not settle it.
 */
export function pairingOf(job: Job, variants: readonly ObjectShape[], tested: string): Pairing | undefined {
  const targets: Discriminant[] = discriminantsOf(membersOf(job.to.slot.shape).filter(isObject));
  const candidates = (targets.length === 0 ? [] : (variants[0]?.members().fields ?? [])).flatMap(({ name }) => {
    const values = variants.map((variant) => valuesIn(variant, name));
    if (
      !values.every(isDefined) ||
      values.some(({ variant, field }) => tagOf(job.scope, "from", variant, field)?.role === "hidden")
    )
      return [];
    return targets.map((target) => ({
      source: name,
      target: target.name,
      paired: pairedCount(job, values, target),
      isSameKey: isSameKey(job, values, target),
    }));
  });
  const most: number = Math.max(0, ...candidates.map(({ paired }) => paired));
  const best = candidates.filter(({ paired }) => paired === most && paired > 0);
  const isOneField: boolean = new Set(best.map(({ source }) => source)).size === 1;
  return best.find((one) => one.isSameKey) ?? best.find(({ source }) => source === tested || isOneField);
}

/** Warns of variants that become one only because the spelling of their values was loosened. */
export function mergedVariants(job: Job, variants: readonly ObjectShape[], { source, target }: Pairing): Finding[] {
  const theirs: Discriminant | undefined = discriminantsOf(membersOf(job.to.slot.shape).filter(isObject)).find(
    ({ name }) => name === target,
  );
  if (theirs === undefined) return [];
  const [from, to] = memberSets(job, variants.map((variant) => valuesIn(variant, source)).filter(isDefined), theirs);
  return mergedMembers(job, from, to, matchMembers(job, from, to));
}

function memberSets(job: Job, values: readonly VariantValues[], target: Discriminant): [MemberSet, MemberSet] {
  return [
    { members: [...new Set(values.flatMap(({ literals }) => literals))], name: values[0]?.field.slot().shape.name() },
    { members: target.variants.flatMap(({ literals }) => literals), name: job.to.slot.shape.name() },
  ];
}

/** How many of the variants have a partner in the target for each of their values. */
function pairedCount(job: Job, values: readonly VariantValues[], target: Discriminant): number {
  const matches: MemberMatches = matchMembers(job, ...memberSets(job, values, target));
  return values.filter(
    ({ literals }) => literals.length > 0 && literals.every((member) => matches.get(member)?.length === 1),
  ).length;
}

function isSameKey({ scope }: Job, [own]: readonly VariantValues[], { variants: [other] }: Discriminant): boolean {
  if (own === undefined || other === undefined) return false;
  const [source, target] = [
    keyOfField(own.field, tagOf(scope, "from", own.variant, own.field)),
    keyOfField(other.field, tagOf(scope, "to", other.variant, other.field)),
  ];
  return looseKey(source.join("")) === looseKey(target.join(""));
}
