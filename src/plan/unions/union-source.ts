import type { Finding } from "../../model/diagnostic.js";
import { isSameSymbol } from "../../model/identity.js";
import type { Body, Branch, Case, ChoiceBody, Conversion, Test } from "../../model/plan.js";
import { type Field, membersOf, type ObjectShape, present, primitiveOf, type Shape } from "../../model/shape.js";
import { globalSymbol, type SymbolRef } from "../../model/type-ref.js";
import { listWords, looseKey } from "../../model/words.js";
import { groupBy } from "../../support/collections.js";
import { caseJob, choiceOf } from "../absence/absent-results.js";
import { isEmptyOneof } from "../absence/stand-ins.js";
import { constantOf, literal } from "../core/constants.js";
import { asVariant, withSides } from "../core/derive.js";
import {
  type BodyRequest,
  type Job,
  type Pairing,
  type Planned,
  seenAs,
  type Side,
  type Variant,
  variantOf,
} from "../core/job.js";
import { expectedMembers } from "../enums/enum.js";
import { functionRemedy, noted, refuse } from "../messages/problems.js";
import { objectBody } from "../objects/object-body.js";
import { tagOf } from "../tags/effective-tag.js";
import { asOneObject } from "./alike.js";
import { type Discriminant, discriminantsOf, isObject, ownKey, type Split, splitOf } from "./discriminant.js";
import { mergedVariants, pairingOf } from "./pairing.js";
import { partSide, variantSide } from "./variant-side.js";

/** Members that one run-time test finds. The last group needs none. */
interface Group {
  readonly test: Test | undefined;
  readonly shape: Shape;
}

/** A union is told apart at run time, and each part converted by the rules. */
export function unionSource(job: Job): Conversion | BodyRequest | undefined {
  const { shape } = job.from.slot;
  if (shape.kind !== "union" || primitiveOf(shape) !== undefined) return undefined;
  const objects: ObjectShape[] = shape.members.filter(isObject);
  const discriminant: Discriminant | undefined = chooseDiscriminant(objects, job.to.slot.shape);
  const groups: Group[] = groupsOf(
    job,
    discriminant === undefined ? shape.members : shape.members.filter((member) => !isObject(member)),
  );
  const untold: Group[] = groups.filter(({ test }) => test === undefined);
  const isUntold: boolean = untold.length > (discriminant === undefined ? 1 : 0);
  const split: Split | undefined = isUntold && discriminant === undefined ? splitOf(objects) : undefined;
  const others: Group[] =
    split === undefined
      ? []
      : groupsOf(
          job,
          shape.members.filter((member) => !isObject(member)),
        );
  if (split !== undefined && others.every(({ test }) => test !== undefined))
    return choiceOf(job, { kind: "body", isModel: true, build: (own) => chooseInSteps(own, others, split) });
  if (isUntold) {
    const areObjects: boolean = untold.every((group) => isObject(group.shape));
    const alike = areObjects && discriminant === undefined ? convertAlike(job, groups) : undefined;
    if (alike !== undefined) return alike;
    const names: string = listWords(
      [...untold.map((group) => group.shape.text()), ...(discriminant === undefined ? [] : ["the objects"])],
      "and",
    );
    return refuse(
      job,
      "no-conversion",
      [areObjects ? 'give the variants a discriminant such as kind: "card", or ' : "", functionRemedy(job)],
      `${names} cannot be told apart at run time`,
    );
  }
  return choiceOf(job, {
    kind: "body",
    isModel: objects.length > 0,
    build: (own) => choose(own, groups, discriminant),
  });
}

/** Variants that no test tells apart need none if they all convert in the same way. */
function convertAlike(job: Job, groups: readonly Group[]): Conversion | BodyRequest | undefined {
  const variants: ObjectShape[] = groups
    .filter(({ test }) => test === undefined)
    .map(({ shape }) => shape)
    .filter(isObject);
  const told: Group[] = groups.filter(({ test }) => test !== undefined);
  const rest: Shape = told.length === 0 ? job.from.slot.shape : job.planner.types.union(variants);
  const merged: ObjectShape | undefined = job.scope.isCopy
    ? undefined
    : asOneObject(withSides(job, { from: variantSide(job.from, rest) }), variants);
  if (merged === undefined) return undefined;
  const build = (own: Job): Body | Planned =>
    told.length === 0
      ? objectBody(withSides(own, { from: { ...own.from, slot: present(merged) } }))
      : choose(own, [...told, { test: undefined, shape: rest }], undefined);
  const request: BodyRequest = { kind: "body", isModel: true, build };
  return told.length === 0 ? request : choiceOf(job, request);
}

function choose(job: Job, groups: readonly Group[], discriminant: Discriminant | undefined): ChoiceBody {
  const { planner, from, to } = job;
  const convert = (member: Shape, more: Variant = {}): Conversion => {
    const own: Job = caseJob(job, variantSide(from, member), seenAs(to, to.slot.shape));
    return planner.convertPresent(asVariant(own, { siblings: siblingFields(job, member), ...more }));
  };
  const tested = (discriminant === undefined ? groups.slice(0, -1) : groups).flatMap(({ test, shape }): Branch[] =>
    test === undefined ? [] : [{ test, conversion: convert(shape) }],
  );
  if (discriminant === undefined)
    return { kind: "choice", branches: tested, otherwise: convert(groups.at(-1)?.shape ?? from.slot.shape) };

  const hasEmptyCase: boolean = membersOf(to.slot.shape).some(isEmptyOneof);
  const variants = discriminant.variants.filter(({ variant }) => hasEmptyCase || !isEmptyOneof(variant));
  const pairing: Pairing | undefined =
    variantOf(job).pairing ??
    pairingOf(
      job,
      variants.map(({ variant }) => variant),
      discriminant.name,
    );
  const guesses: Finding[] =
    pairing === undefined
      ? []
      : mergedVariants(
          job,
          variants.map(({ variant }) => variant),
          pairing,
        );
  const cases = variants.map(({ variant, literals, absent }, index): Case => ({
    labels: [...literals.map((shape) => constantOf(shape)), ...absent.map(literal)],
    conversion: noted(convert(variant, { discriminant: discriminant.name, pairing }), ...(index === 0 ? guesses : [])),
  }));
  const targets: Discriminant | undefined = discriminantsOf(membersOf(to.slot.shape).filter(isObject))[0];
  return {
    kind: "choice",
    branches: tested,
    variants: { property: { name: discriminant.name, target: targets?.name ?? discriminant.name }, cases },
    otherwise: expectedMembers(variants.flatMap(({ literals }) => literals)),
  };
}

/** A union of unions: one field tells its parts apart, and each part is a union or a variant in turn. */
function chooseInSteps(job: Job, others: readonly Group[], { name, parts }: Split): ChoiceBody {
  const { planner, from, to } = job;
  const pairing: Pairing | undefined =
    variantOf(job).pairing ??
    pairingOf(
      job,
      parts.flat().map(({ variant }) => variant),
      name,
    );
  const convert = (source: Side): Conversion =>
    planner.convertPresent(
      asVariant(caseJob(job, source, seenAs(to, to.slot.shape)), {
        pairing,
        siblings: siblingFields(job, source.slot.shape),
      }),
    );
  const cases = parts.map((part): Case => ({
    labels: part[0].literals.map((shape) => constantOf(shape)),
    conversion: convert(partSide(from, planner.types.union(part.map(({ variant }) => variant)), part[0])),
  }));
  return {
    kind: "choice",
    branches: others.flatMap(({ test, shape }): Branch[] =>
      test === undefined ? [] : [{ test, conversion: convert(variantSide(from, shape)) }],
    ),
    variants: { property: { name, target: name }, cases },
    otherwise: expectedMembers(parts.flatMap(([{ literals }]) => literals)),
  };
}

/** Picks the source's discriminant. Of several, it prefers one that the target has too. */
function chooseDiscriminant(objects: readonly ObjectShape[], to: Shape): Discriminant | undefined {
  const own: Discriminant[] = discriminantsOf(objects);
  const theirs: string[] =
    own.length > 1 ? discriminantsOf(membersOf(to).filter(isObject)).map(({ name }) => looseKey(name)) : [];
  return own.find(({ name }) => theirs.includes(looseKey(name))) ?? own[0];
}

/** A flat target has the fields of every variant, and those of the others are absent in this one. */
function siblingFields(job: Job, part: Shape): Field[] | undefined {
  const { scope, from, to } = job;
  const { siblings = [] } = variantOf(job);
  const objectsOf = (shape: Shape): ObjectShape[] => membersOf(shape).filter(isObject);
  if (!isObject(to.slot.shape) || objectsOf(part).length === 0) return undefined;
  const own: Set<string> = new Set(
    objectsOf(part).flatMap((variant) => variant.members().fields.map(({ name }) => looseKey(name))),
  );
  const others = objectsOf(from.slot.shape).flatMap((variant) =>
    variant.members().fields.map((field): Field => ({ ...field, tag: () => tagOf(scope, "from", variant, field) })),
  );
  const absent: Field[] = [...siblings, ...others].filter(({ name }) => !own.has(looseKey(name)));
  return absent.length === 0 ? undefined : [...new Map(absent.map((field) => [field.name, field])).values()];
}

function groupsOf({ planner }: Job, members: readonly Shape[]): Group[] {
  const byPrimitive = groupBy(members, (member) => primitiveOf(member));
  const rest: Shape[] = byPrimitive.get(undefined) ?? [];
  const groups: Group[] = [...byPrimitive].flatMap(([type, shapes]): Group[] =>
    type === undefined ? [] : [{ test: { kind: "typeof", type }, shape: planner.types.union(shapes) }],
  );
  const lists: Shape[] = rest.filter(({ kind }) => kind === "array" || kind === "tuple");
  groups.push(...lists.map((shape): Group => ({ test: lists.length === 1 ? { kind: "array" } : undefined, shape })));

  // A subclass is an instance of its base too, so it is tested first.
  const depthOf = (shape: Shape): number =>
    rest.filter((other) => isObject(shape) && shape.class?.extends(other)).length +
    Number(shape.kind === "value" && shape.valueType?.base !== undefined);
  const classes = rest.map((shape) => ({ shape, symbol: classOf(shape) })).filter(({ symbol }) => symbol !== undefined);
  const instances = classes.filter(
    ({ symbol }) => classes.filter((other) => isSameSymbol(other.symbol, symbol)).length === 1,
  );
  const isTestedFirst = (shape: Shape): boolean =>
    !isObject(shape) && instances.some((instance) => instance.shape === shape);
  instances.sort(
    (a, b) => Number(isTestedFirst(b.shape)) - Number(isTestedFirst(a.shape)) || depthOf(b.shape) - depthOf(a.shape),
  );
  for (const { shape, symbol } of instances) {
    const own = ownKey(
      shape,
      rest.filter((other) => other !== shape && !lists.includes(other) && !isTestedFirst(other)),
    );
    const orKey: string | undefined = own?.by === "in" && lists.length <= 1 ? own.key : undefined;
    groups.push({ test: symbol && { kind: "instance", symbol, orKey, guard: guardOf(shape) }, shape });
  }

  let left: Shape[] = rest.filter(
    (shape) => !lists.includes(shape) && !instances.some((instance) => instance.shape === shape),
  );
  while (left.length > 1) {
    const keyed = left
      .map((shape) => ({
        shape,
        key: ownKey(
          shape,
          left.filter((other) => other !== shape),
        ),
      }))
      .find(({ key }) => key !== undefined);
    if (keyed?.key === undefined) break;
    groups.push({ test: { kind: "key", ...keyed.key }, shape: keyed.shape });
    left = left.filter((shape) => shape !== keyed.shape);
  }
  groups.push(...left.map((shape): Group => ({ test: undefined, shape })));
  return groups.sort((a, b) => Number(a.test === undefined) - Number(b.test === undefined));
}

export function guardOf(shape: Shape): string | undefined {
  return shape.kind === "value" ? shape.valueType?.declared?.guard : undefined;
}

export function classOf(shape: Shape): SymbolRef | undefined {
  if (shape.kind === "set" || shape.kind === "map") return globalSymbol(shape.kind === "set" ? "Set" : "Map");
  return shape.kind === "value" ? shape.classSymbol() : isObject(shape) ? shape.class?.symbol() : undefined;
}
