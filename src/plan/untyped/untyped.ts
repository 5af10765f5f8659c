import { testKey } from "../../model/identity.js";
import type { Branch, Case, ChoiceBody, Conversion, Test } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import { isUntyped, type LiteralShape, membersOf, primitiveOf, PRIMITIVES, type Shape } from "../../model/shape.js";
import { globalSymbol, type SymbolRef } from "../../model/type-ref.js";
import type { BuiltInName } from "../../model/value-type.js";
import { firstStepOf, flatten } from "../../model/walk.js";
import { listWords } from "../../model/words.js";
import { firstOf, isDefined } from "../../support/collections.js";
import { caseJob, choiceOf } from "../absence/absent-results.js";
import { isValueObject } from "../classes/value-object.js";
import { constantOf, literal } from "../core/constants.js";
import { asChecked, narrowJob, withLanding, withSettings, withSides, withTrail } from "../core/derive.js";
import { type BodyRequest, type Handling, isRoot, type Job, seenAs, type Side } from "../core/job.js";
import { type Content, contentOf, keyedShape, listShape } from "../core/synthetic.js";
import { checkedCases, expectedMembers, hasComputedMember, isLiteral } from "../enums/enum.js";
import { fallbackIn } from "../enums/members.js";
import { fitsOf, sequence, useFunction } from "../functions/functions.js";
import { passingAsIs } from "../hidden/passages.js";
import { searchHidden } from "../hidden/search.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { objectBody } from "../objects/object-body.js";
import { readObject } from "../objects/object.js";
import { isObject, type Split } from "../unions/discriminant.js";
import { classOf, guardOf } from "../unions/union-source.js";
import { variantSide } from "../unions/variant-side.js";
import { builtInCall, conversionOfRow, rowFor } from "../values/built-in.js";
import { coerces, exactReaderOf, hasCoercion, needsCoercion } from "./coercion.js";
import { isQuery, listKindOf } from "./form-kinds.js";
import { byDiscriminant, byOwnKeys, discriminatorOf, fallbackVariant } from "./untyped-variants.js";

const NOTHING: BodyRequest = {
  kind: "body",
  isModel: false,
  build: () => ({ kind: "choice", branches: [], otherwise: "allowed here" }),
};
const READER: BodyRequest = { kind: "body", isModel: true, isByField: true, build: objectBody };

/** Data of no known type is tested for what it is, and then converted by the rules. */
export function untyped(given: Job): Conversion | BodyRequest | Handling | undefined {
  const { types } = given.planner;
  const [from, to] = [given.from.slot.shape, given.to.slot.shape];
  const isForm: boolean = from.isForm === true && !to.isForm;
  const hasKeys: boolean = isForm || from.kind === "record";
  if (hasKeys && isObject(to)) return readObject(given);
  const isTable: boolean = isForm && (to.kind === "record" || to.kind === "map");
  if (!isUntyped(from) && !isTable && !(hasKeys && to.kind === "union" && to.members.every(isObject))) return undefined;
  if (hasComputedMember(to)) return undefined;
  // Only `null` or `undefined` fits, as in the `b?: never` that makes variants exclude each other.
  if (to.kind === "never") return NOTHING;
  // Trusted data is not tested for being a scalar that a function or a constructor could take.
  if (given.scope.options.trust && isObject(to) && types.valueTypeOf(to) === undefined) return readObject(given);
  const unknown: Job = withSides(asChecked(given), { from: seenAs(given.from, types.unknown.shape) });
  const job: Job = withSettings(withLanding(unknown, { quiet: true }), { implied: true, unchained: true });
  const ownBranches: Branch[] = scalarBranches(job, job.to).filter(({ conversion }) => isOwnCode(conversion));
  const takesBareValue: boolean = !isRoot(given) && isValueObject(to) && scalarBranches(job, job.to).length > 0;
  const hasFunction: boolean = ownBranches.length > 0 || takesBareValue;
  if (!hasFunction) {
    const reader: Conversion | undefined = builtInReader(job);
    if (reader !== undefined) return reader;
    if (isObject(to) && types.valueTypeOf(to) === undefined) return readObject(given);
    const structure: Conversion | undefined = isObject(to) ? undefined : readStructure(job, job.to);
    if (structure !== undefined) return structure;
  }
  const request: BodyRequest = {
    kind: "body",
    isModel: membersOf(to).some(isObject),
    build: (own) =>
      choose(withTrail(withSettings(withSides(job, { to: own.to }), { update: own.settings.update }), own.trail)),
  };
  // The variants are read from `unknown`, so the data itself has to say that it is a query.
  if (isQuery(from))
    return sequence(builtInCall("readQuery"), given.planner.converterFor(job, { ...request, isModel: !isRoot(given) }));
  if (isRoot(given)) return request;
  // One function for a primitive is called beside the reader, below. Any other's absent result comes out of a helper.
  const [giver, another] = ownBranches.filter((branch) => givesAbsent(branch.conversion));
  const found: Conversion | BodyRequest =
    another !== undefined || giver?.test.kind === "instance"
      ? choiceOf(withLanding(job, { ...given.landing, quiet: true }), request)
      : request;
  const conversion: Conversion = found.kind === "body" ? given.planner.converterFor(job, found) : found;
  return firstOf(ownBranches, (branch) => withOwnAbsence(given, branch, conversion)) ?? conversion;
}

/**
 * A function that takes or returns absent values is called beside the reader of the other values, because only the
 * field knows what becomes of an absent one.
 */
function withOwnAbsence(job: Job, { test, conversion }: Branch, rest: Conversion): Handling | undefined {
  const call = flatten(conversion).find((step) => step.kind === "function");
  if (test.kind !== "typeof" || call?.kind !== "function") return undefined;
  const typed: Job = withSides(job, {
    from: { ...job.from, slot: { ...job.from.slot, shape: job.planner.types.scalar(test.type) } },
  });
  const [fit] = fitsOf(typed, [call.fn]);
  if (fit === undefined) return undefined;
  const { takesNull, takesUndefined, result } = fit.application;
  if (!(takesNull || takesUndefined || result.nullable || result.undefinable)) return undefined;
  const handling: Handling = useFunction(typed, fit);
  const takes = {
    null: handling.takesNull && job.from.slot.nullable,
    undefined: handling.takesUndefined && job.from.slot.undefinable,
  };
  return {
    ...handling,
    conversion: { kind: "when", type: test.type, absent: takes, matching: handling.conversion, otherwise: rest },
  };
}

/**
 * Some value types have a built-in that reads them from anything. It knows no `epoch`, so that setting rules it out.
 */
function builtInReader(job: Job): Conversion | undefined {
  const {
    planner: { types },
    to,
    settings: { epoch },
  } = job;
  const { shape } = to.slot;
  const isPlain: boolean =
    shape.kind === "scalar" ? !shape.branded && !shape.template : shape.kind === "value" && epoch === undefined;
  const reader: BuiltInName | undefined = isPlain ? types.valueTypeOf(shape)?.reader : undefined;
  return reader && builtInCall((coerces(job) ? undefined : exactReaderOf(shape)) ?? reader);
}

function givesAbsent(conversion: Conversion): boolean {
  const first: Conversion = firstStepOf(conversion);
  return first.kind === "function" && (first.gives?.nullable === true || first.gives?.undefinable === true);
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
    const conversion: Conversion | undefined = fromScalar(job, shape, to);
    if (test === undefined || conversion === undefined || !planner.isValid(conversion)) return [];
    const { canBeInvalid, reader } = planner.types.valueTypeOf(shape) ?? {};
    const isUnchecked = canBeInvalid && (conversion.kind === "assign" || conversion.kind === "cast");
    const keepsDigits: boolean =
      primitiveOf(shape) === "number" &&
      flatten(conversion).some((part) => part.kind === "built-in" && part.step?.keepsDigits);
    const check: BuiltInName | undefined = keepsDigits ? "readSafeNumber" : isUnchecked ? reader : undefined;
    return [{ test, conversion: check === undefined ? conversion : sequence(builtInCall(check), conversion) }];
  });
}

/** Without coercion, a scalar becomes only those members of the target that JSON does not hold as another type. */
function fromScalar(job: Job, shape: Shape, to: Side): Conversion | undefined {
  const { planner } = job;
  const convertTo = (side: Side): Conversion => planner.convertPresent(caseJob(job, seenAs(job.from, shape), side));
  const whole: Conversion = convertTo(to);
  if (coerces(job) || isOwnCode(whole)) return whole;
  const members: readonly Shape[] = membersOf(to.slot.shape);
  const kept: Shape[] = members.filter((member) => !needsCoercion(shape, member));
  if (kept.length === 0) return undefined;
  const conversion: Conversion =
    kept.length === members.length ? whole : convertTo(variantSide(to, planner.types.union(kept)));
  return kept.some(isObject) && hasCoercion(conversion) ? undefined : conversion;
}

function readStructure(job: Job, to: Side): Conversion | undefined {
  const { planner } = job;
  const { types } = planner;
  const item: Content = contentOf({ slot: types.unknown, ref: job.from.ref });
  const target: Shape = to.slot.shape;
  const list = target.kind === "record" || target.kind === "map" ? listKindOf(target.value().shape) : undefined;
  const readAs = (name: BuiltInName, shape: Shape): Conversion =>
    sequence(
      builtInCall(name, ...(list === undefined ? [] : [literal(list)])),
      planner.convertPresent(narrowJob(job, seenAs(job.from, shape), to)),
    );
  switch (to.slot.shape.kind) {
    case "array":
    case "set":
    case "tuple":
      return readAs("readArray", listShape("array", item, true));
    case "unknown":
      return to.slot.shape.text() === "object" ? builtInCall("readObject") : undefined;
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
    ...built.filter(({ test }) => !own.some((branch) => testKey(branch.test) === testKey(test))),
  ];
  for (const member of others) {
    const branch: Branch | undefined = instanceBranch(job, member);
    if (branch !== undefined) branches.push(branch);
  }

  const structures = (...kinds: Shape["kind"][]): Shape[] => others.filter(({ kind }) => kinds.includes(kind));
  const [lists, objects] = [structures("array", "set", "tuple"), structures("object", "record", "map")];
  const read = (member: Shape): Conversion =>
    (members.length === 1 ? readStructure(job, to) : undefined) ??
    planner.convertPresent(narrowJob(job, job.from, variantSide(to, member)));
  const add = (test: Test, member: Shape): void => {
    const conversion: Conversion = read(member);
    // With a function from text, a type need not be readable from its parts as well.
    if ((own.length === 0 && !(isValueObject(member) && built.length > 0)) || planner.isValid(conversion))
      branches.push({ test, conversion });
  };
  const discriminant: Split | undefined = objects.every(isObject) ? discriminatorOf(objects) : undefined;
  const keyed = discriminant === undefined ? byOwnKeys(job.scope, objects) : [];
  if (lists.length > 1 || keyed === undefined) {
    const reason: string = "its variants cannot be told apart in untyped data";
    const help: Help = [lists.length > 1 ? "" : "give them a discriminant, or ", functionRemedy(job)];
    return { kind: "choice", branches: [], otherwise: refuse(job, "no-conversion", help, reason) };
  }
  for (const member of lists) add({ kind: "array" }, member);
  for (const [test, member] of keyed) add(test, member);
  const [only, another] = others.filter((member) => planner.types.valueTypeOf(member)?.isReadFromFields);
  const byFields = only && !another && objects.length === 0 ? rowFor(planner.types, only, only) : undefined;
  if (only && byFields)
    branches.push({
      test: { kind: "record" },
      conversion: conversionOfRow(withSides(job, { to: seenAs(to, only) }), byFields),
    });
  for (const member of structures("set", "map")) {
    const symbol: SymbolRef | undefined = classOf(member);
    if (symbol !== undefined) add({ kind: "instance", symbol }, member);
  }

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
            ...others.map(
              (member) => `a valid ${member.kind === "value" ? member.text().replace(/<.*/, "") : member.text()}`,
            ),
          ],
          "or",
        )
      : expectedMembers(discriminant.parts.flatMap(([values]) => values.literals));
  return {
    kind: "choice",
    values: cases.length > 0 ? { cases, trims: !others.some((member) => primitiveOf(member) === "string") } : undefined,
    branches,
    variants: discriminant && byDiscriminant(job, discriminant),
    otherwise:
      fallback === undefined
        ? ((discriminant && fallbackVariant(job, discriminant)) ?? expected)
        : { kind: "constant", value: constantOf(fallback, to.ref) },
  };
}

/** Takes a value that already is an instance of the target's class. Dates are among the scalar branches. */
function instanceBranch(job: Job, to: Shape): Branch | undefined {
  const { types } = job.planner;
  if (to.kind !== "value" || to.valueType === types.valueTypeOf(types.date)) return undefined;
  const own: SymbolRef | undefined = classOf(to);
  if (own === undefined) return undefined;
  const { valueType } = to;
  const base: string | undefined = valueType?.base?.declared?.isGlobal ? valueType.base.declared.names[0] : undefined;
  // Bytes are copied, since the target may rule out the shared memory that they can lie in.
  const copy =
    valueType?.isMutable || valueType?.canBeInvalid
      ? types.valueConversion(valueType.base ?? valueType, valueType)
      : undefined;
  const member: Job = withSides(job, { to: seenAs(job.to, to) });
  // Nothing looks inside such an instance, so the audit has to refuse one whose type holds a hidden field.
  const hides: boolean = searchHidden(job, to, ["to"]).found.length > 0;
  const assigned: Conversion = hides ? passingAsIs(member, { kind: "assign" }) : { kind: "assign" };
  return {
    test: { kind: "instance", symbol: base === undefined ? own : globalSymbol(base), guard: guardOf(to) },
    conversion: copy ? conversionOfRow(member, copy) : assigned,
  };
}
