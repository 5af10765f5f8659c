import type { Case, Conversion, KeyReader, Switch, Test } from "../../model/plan.js";
import { type LiteralShape, type ObjectShape, PRIMITIVES, type Shape } from "../../model/shape.js";
import { narrowJob } from "../core/derive.js";
import { type Job, type Scope, type Side } from "../core/job.js";
import { checkedCases } from "../enums/enum.js";
import { fallbackIn } from "../enums/members.js";
import { tagOf } from "../tags/effective-tag.js";
import {
  type Discriminant,
  discriminantsOf,
  isObject,
  ownKey,
  type Split,
  splitOf,
  type VariantValues,
} from "../unions/discriminant.js";
import { partSide, variantSide } from "../unions/variant-side.js";
import { readsExactly, untypedKey } from "./spelling.js";

// How the variants of a union are told apart in untyped data.

/** Tests by a key that one variant alone requires. It is undefined if that leaves two that look alike. */
export function byOwnKeys(scope: Scope, objects: readonly Shape[]): [Test, Shape][] | undefined {
  if (objects.length <= 1) return objects.map((shape) => [{ kind: "record" }, shape]);
  for (const shape of objects.filter(isObject)) {
    const others: Shape[] = objects.filter((other) => other !== shape);
    const field = shape.members().fields.find(({ name }) => name === ownKey(shape, others)?.key);
    if (field === undefined) continue;
    const rest: [Test, Shape][] | undefined = byOwnKeys(scope, others);
    const key: string = untypedKey(scope, field, tagOf(scope, "to", shape, field)).join("");
    return rest && [[{ kind: "key", key, by: scope.options.keys ? "exact" : "untyped" }, shape], ...rest];
  }
  return undefined;
}

/** The field that tells all the variants apart, or else the first of several that do so together. */
export function discriminatorOf(objects: readonly ObjectShape[]): Split | undefined {
  const [whole]: Discriminant[] = discriminantsOf(objects);
  return whole === undefined ? splitOf(objects) : { name: whole.name, parts: whole.variants.map((values) => [values]) };
}

function sideOfPart({ planner, to }: Job, part: Split["parts"][number]): Side {
  if (part.length === 1) return variantSide(to, part[0].variant);
  return partSide(to, planner.types.union(part.map(({ variant }) => variant)), part[0]);
}

/** Reads the variant that `enum-fallback` names, whatever the data's discriminant says. */
export function fallbackVariant(job: Job, { parts }: Split): Conversion | undefined {
  const members: LiteralShape[] = parts.flatMap(([{ literals }]) => literals);
  const value: LiteralShape | undefined = fallbackIn(job, { members, name: job.to.slot.shape.name() });
  const part = value && parts.find(([{ literals }]) => literals.includes(value));
  return part && job.planner.convertPresent(narrowJob(job, job.from, sideOfPart(job, part)));
}

export function byDiscriminant(job: Job, { name, parts }: Split): Switch {
  const { planner, scope } = job;
  const first: VariantValues | undefined = parts[0]?.[0];
  const path: readonly string[] = first
    ? untypedKey(scope, first.field, tagOf(scope, "to", first.variant, first.field))
    : [name];
  const key: string = path.join(".");
  const literals: LiteralShape[] = parts.flatMap(([values]) => values.literals);
  const isBox: boolean =
    literals.every(({ base }) => base === "boolean") && parts.every(([{ absent }]) => absent.length === 0);
  const reader: KeyReader = {
    keys: [key],
    exact: readsExactly(scope),
    onlyIgnore: undefined,
    paths: path.length > 1 ? [[key, path]] : [],
    nested: [],
    form: isBox ? [[key, "box"]] : literals.some(({ value }) => value === "") ? [] : [[key, "value"]],
    untyped: true,
  };
  const cases = parts.map((part): Case => ({
    labels: [
      ...checkedCases(job, part[0].literals, PRIMITIVES).flatMap(({ labels }) => labels),
      ...part[0].absent.map((value) => ({ kind: "literal", value }) as const),
    ],
    conversion: planner.convertPresent(narrowJob(job, job.from, sideOfPart(job, part))),
  }));
  return { property: { name: key, target: name, reader }, cases, trims: true };
}
