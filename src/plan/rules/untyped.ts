import type { Branch, Case, ChoiceBody, Conversion, KeyReader, Switch, Test } from "../../model/plan.js";
import {
  isUntyped,
  type LiteralShape,
  membersOf,
  type ObjectShape,
  type Primitive,
  type Shape,
} from "../../model/shape.js";
import { flatten } from "../../model/walk.js";
import { capitalize, listWords } from "../../model/words.js";
import { isDefined } from "../../support/lazy.js";
import { constantOf } from "../constants.js";
import { objectBody } from "../fields/object-body.js";
import { keyOfField, tagOf } from "../fields/tags.js";
import { sequence } from "../functions.js";
import { type BodyRequest, type Job, narrowJob, type Scope, seenAs, type Side } from "../job.js";
import { functionRemedy, refuse } from "../problems.js";
import { type Content, contentOf, keyedShape, listShape } from "../synthetic.js";
import { type Discriminant, discriminantsOf, isObject, ownKey } from "../unions/discriminant.js";
import { fallbackIn } from "../unions/members.js";
import { variantSide } from "../unions/variant-side.js";
import { call, familyOf } from "./built-in.js";
import { checkedCases, expectedMembers, isLiteral } from "./enum.js";
import { classOf } from "./union-source.js";

const PRIMITIVES: readonly Primitive[] = ["string", "number", "bigint", "boolean"];
const READER: BodyRequest = { kind: "body", isModel: true, build: objectBody };

/** Data of no known type is tested for what it is, and then converted by the rules. */
export function untyped(given: Job): Conversion | BodyRequest | undefined {
  const { types } = given.planner;
  const [from, to] = [given.from.slot.shape, given.to.slot.shape];
  if (from.kind === "record" && isObject(to)) return READER;
  if (!isUntyped(from) && !(from.kind === "record" && to.kind === "union" && to.members.every(isObject)))
    return undefined;
  const job: Job = {
    ...given,
    from: seenAs(given.from, types.unknown.shape),
    landing: { quiet: true },
    implied: true,
    unchained: true,
  };
  const hasFunction: boolean = scalarBranches(job, job.to).some(({ conversion }) => isOwnCode(conversion));
  if (!hasFunction) {
    const family: string | undefined =
      to.kind === "scalar"
        ? to.branded || to.template
          ? undefined
          : to.base
        : to.kind === "value"
          ? familyOf(to)
          : undefined;
    if (family !== undefined && (to.kind === "scalar" || (family === "date" && job.epoch === undefined)))
      return call(`read${capitalize(family)}`);
    if (isObject(to) && familyOf(to) === undefined) return READER;
    const structure: Conversion | undefined = isObject(to) ? undefined : readStructure(job, job.to);
    if (structure !== undefined) return structure;
  }
  const request: BodyRequest = {
    kind: "body",
    isModel: membersOf(to).some(isObject),
    build: (own) => choose({ ...job, depth: own.depth, within: own.within }),
  };
  return given.root ? request : given.planner.converterFor(job, request);
}

function isOwnCode(conversion: Conversion): boolean {
  const [first] = flatten(conversion).filter(({ kind }) => kind !== "sequence" && kind !== "problem");
  return first?.kind === "function" || first?.kind === "construct";
}

/** One branch for each kind of scalar that can become the target. */
function scalarBranches(job: Job, to: Side): Branch[] {
  const { planner } = job;
  const date: Test | undefined = [classOf(planner.types.date)]
    .filter(isDefined)
    .map((symbol): Test => ({ kind: "instance", symbol }))[0];
  const kinds: [Test | undefined, Shape][] = [
    ...PRIMITIVES.map((type): [Test, Shape] => [{ kind: "typeof", type }, planner.types.scalar(type)]),
    [date, planner.types.date],
  ];
  return kinds.flatMap(([test, shape]): Branch[] => {
    const conversion: Conversion = planner.convertPresent(narrowJob(job, seenAs(job.from, shape), to));
    return test !== undefined && planner.isValid(conversion) ? [{ test, conversion }] : [];
  });
}

function readStructure(job: Job, to: Side): Conversion | undefined {
  const { planner } = job;
  const { types } = planner;
  const item: Content = contentOf({ slot: types.unknown, ref: job.from.ref });
  const readAs = (name: string, shape: Shape): Conversion =>
    sequence(call(name), planner.convertPresent(narrowJob(job, seenAs(job.from, shape), to)));
  switch (to.slot.shape.kind) {
    case "array":
    case "set":
    case "tuple":
      return readAs("readArray", listShape("array", item, true));
    case "record":
      return readAs("readRecord", keyedShape("record", types.scalar("string"), item));
    case "map":
      return readAs("readEntries", keyedShape("map", types.unknown.shape, item, true));
    case "object":
      return planner.converterFor(narrowJob(job, job.from, to), { ...READER, isModel: false });
    default:
      return undefined;
  }
}

function choose(job: Job): ChoiceBody {
  const { planner, to } = job;
  const members: readonly Shape[] = membersOf(to.slot.shape);
  const literals: LiteralShape[] = members.filter(isLiteral);
  const others: Shape[] = members.filter((member) => !isLiteral(member));
  const own: Branch[] = scalarBranches(job, to).filter(({ conversion }) => isOwnCode(conversion));
  const built: Branch[] =
    others.length === 0
      ? []
      : scalarBranches(job, literals.length === 0 ? to : variantSide(to, planner.types.union(others)));
  const branches: Branch[] = [
    ...own,
    ...built.filter(({ test }) => !own.some((branch) => JSON.stringify(branch.test) === JSON.stringify(test))),
  ];
  for (const member of others) {
    const symbol = member.kind === "value" && member.valueClass !== "date" ? classOf(member) : undefined;
    const isExact: boolean = member.kind === "value" && member.valueClass !== "bytes" && member.valueClass !== "buffer";
    if (symbol !== undefined && isExact)
      branches.push({ test: { kind: "instance", symbol }, conversion: { kind: "assign" } });
  }

  const structures = (...kinds: Shape["kind"][]): Shape[] => others.filter(({ kind }) => kinds.includes(kind));
  const [lists, objects] = [structures("array", "set", "tuple"), structures("object", "record", "map")];
  const read = (member: Shape): Conversion =>
    (members.length === 1 ? readStructure(job, to) : undefined) ??
    planner.convertPresent(narrowJob(job, job.from, variantSide(to, member)));
  const add = (test: Test, member: Shape): void => {
    const conversion: Conversion = read(member);
    // With a function from text, a type need not be readable from its parts as well.
    if (own.length === 0 || planner.isValid(conversion)) branches.push({ test, conversion });
  };
  const discriminant: Discriminant | undefined = objects.every(isObject) ? discriminantsOf(objects)[0] : undefined;
  const keyed = discriminant === undefined ? byOwnKeys(job.scope, objects) : [];
  if (lists.length > 1 || keyed === undefined) {
    const reason: string = "its variants cannot be told apart in untyped data";
    return {
      kind: "choice",
      branches: [],
      otherwise: refuse(job, "no-conversion", `give them a discriminant, or ${functionRemedy(job)}`, reason),
    };
  }
  for (const member of lists) add({ kind: "array" }, member);
  for (const [test, member] of keyed) add(test, member);

  const cases: Case[] =
    own.length > 0 && others.length === 0
      ? []
      : checkedCases(job, literals, others.length === 0 ? PRIMITIVES : [...new Set(literals.map(({ base }) => base))]);
  if (branches.length + cases.length === 0 && discriminant === undefined) {
    // What stands in the way of text says most about what is missing.
    return {
      kind: "choice",
      branches,
      otherwise: planner.convertPresent(narrowJob(job, seenAs(job.from, planner.types.scalar("string")), to)),
    };
  }
  const fallback: LiteralShape | undefined =
    others.length === 0 ? fallbackIn(job, { members: literals, name: to.slot.shape.name() }) : undefined;
  const expected: string =
    discriminant === undefined
      ? listWords(
          [
            ...(literals.length > 0 ? [expectedMembers(literals)] : []),
            ...others.map((member) => `a valid ${member.text()}`),
          ],
          "or",
        )
      : expectedMembers(discriminant.variants.flatMap((values) => values.literals));
  return {
    kind: "choice",
    values: cases.length > 0 ? { cases } : undefined,
    branches,
    variants: discriminant && byDiscriminant(job, discriminant),
    otherwise: fallback === undefined ? expected : { kind: "constant", value: constantOf(fallback, to.ref) },
  };
}

function byOwnKeys(scope: Scope, objects: readonly Shape[]): [Test, Shape][] | undefined {
  if (objects.length <= 1) return objects.map((shape) => [{ kind: "record" }, shape]);
  for (const shape of objects.filter(isObject)) {
    const others: Shape[] = objects.filter((other) => other !== shape);
    const field = shape.members().fields.find(({ name }) => name === ownKey(shape, others)?.key);
    if (field === undefined) continue;
    const rest: [Test, Shape][] | undefined = byOwnKeys(scope, others);
    const key: string = keyOfField(field, tagOf(scope, "to", shape, field)).join("");
    return rest && [[{ kind: "key", key, by: "untyped" }, shape], ...rest];
  }
  return undefined;
}

function byDiscriminant(job: Job, { name, variants }: Discriminant): Switch {
  const { planner, scope, to } = job;
  const first: ObjectShape | undefined = variants[0]?.variant;
  const path: readonly string[] =
    first && variants[0] ? keyOfField(variants[0].field, tagOf(scope, "to", first, variants[0].field)) : [name];
  const key: string = path.join(".");
  const reader: KeyReader = {
    keys: [key],
    exact: scope.options.match !== "loose",
    onlyIgnore: undefined,
    paths: path.length > 1 ? [[key, path]] : [],
    nested: [],
    untyped: true,
  };
  const cases = variants.map(({ variant, literals, absent }): Case => ({
    labels: [
      ...checkedCases(job, literals, PRIMITIVES).flatMap(({ labels }) => labels),
      ...absent.map((value) => ({ kind: "literal", value }) as const),
    ],
    conversion: planner.convertPresent(narrowJob(job, job.from, variantSide(to, variant))),
  }));
  return { property: { name: key, target: name, reader }, cases };
}
