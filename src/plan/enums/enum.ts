import { fitsTemplate } from "../../../converts/template.js";
import type { SideName } from "../../model/config.js";
import type { Finding } from "../../model/diagnostic.js";
import type { Case, ChoiceBody, Constant, Conversion } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import {
  isNumericMember,
  isUntyped,
  type LiteralShape,
  literalsOf,
  type LiteralValue,
  membersOf,
  type Primitive,
  primitiveOf,
  type Shape,
} from "../../model/shape.js";
import { listWords } from "../../model/words.js";
import { groupBy, isDefined } from "../../support/collections.js";
import { absenceOf } from "../absence/stand-ins.js";
import { constantOf, literal, NULL, UNDEFINED } from "../core/constants.js";
import { type BodyRequest, isRoot, type Job } from "../core/job.js";
import { badTag, errorFor, failed, functionRemedy, noted, refuse } from "../messages/problems.js";
import { advise, alternatives, bareOption, setOption } from "../messages/remedies.js";
import { coerces } from "../untyped/coercion.js";
import {
  absentMembers,
  fallbackIn,
  matchMembers,
  type MemberMatches,
  type MemberSet,
  memberTag,
  memberText,
  memberWord,
  mergedMembers,
} from "./members.js";

/** Enums and literal unions: to each other, to their names, and from checked strings and numbers. */
export function enumeration(job: Job): Conversion | BodyRequest | undefined {
  const { types } = job.planner;
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  const targets: readonly LiteralShape[] | undefined = literalsOf(to);
  const isBoolean: boolean = from.kind === "scalar" && from.base === "boolean" && !from.branded;
  const sources = literalsOf(
    isBoolean && targets !== undefined
      ? { ...from, kind: "union", members: [types.literal(true), types.literal(false)] }
      : from,
  );
  if (sources !== undefined && targets !== undefined)
    return betweenMembers(job, sources, { members: targets, name: to.name() });
  if (sources?.some(isNumericMember) && to.id === types.scalar("string").id) return request(toNames(job, sources));
  if ([from, to].some(hasComputedMember))
    return refuse(
      job,
      "no-conversion",
      functionRemedy(job),
      "an enum has a member whose value is computed at run time",
    );
  const base: Primitive | undefined = primitiveOf(from);
  if (targets === undefined || base === undefined) return undefined;
  const cases: Case[] = checkedCases(job, targets, [base]);
  return cases.length === 0 ? undefined : request(choice(job, cases, { members: targets, name: to.name() }, "to"));
}

/** The cases that turn a value of these primitive types into a member. */
export function checkedCases(job: Job, targets: readonly LiteralShape[], bases: readonly Primitive[]): Case[] {
  const taken: Set<unknown> = new Set(targets.filter((target) => !isNumericMember(target)).map(({ value }) => value));
  const names: Set<string> = new Set(targets.filter(isNumericMember).map((target) => nameOf(job, target, "to")));
  const isStrict: boolean = isUntyped(job.from.slot.shape) && !coerces(job);
  const cases = targets.map((target: LiteralShape): Case => {
    const text: string = isNumericMember(target) ? nameOf(job, target, "to") : String(target.value);
    const number: number | undefined =
      target.base === "string" && String(Number(text)) === text ? Number(text) : undefined;
    const digits: string | undefined =
      isNumericMember(target) && isData(job) && !names.has(String(target.value)) ? String(target.value) : undefined;
    const forms = isStrict ? (isNumericMember(target) ? [text] : []) : [text, number, digits];
    const others = forms.filter(isDefined).filter((value) => !taken.has(value));
    const labels: Constant[] = [target.value, ...others]
      .filter((value) => bases.some((base) => typeof value === base) && canHold(job.from.slot.shape, value))
      .map(literal);
    return { labels, conversion: { kind: "constant", value: constantOf(target, job.to.ref) } };
  });
  return cases.filter(({ labels }) => labels.length > 0);
}

/** Whether the value comes from a reader's data, where text is taken as people write it. */
export function isData({ from, settings }: Job): boolean {
  return settings.isData === true || isUntyped(from.slot.shape);
}

/** The compiler refuses to compare a template type with text that does not fit it. */
function canHold(source: Shape, value: LiteralValue): boolean {
  return membersOf(source).some(
    (member) =>
      member.kind !== "scalar" ||
      member.template === undefined ||
      fitsTemplate(String(value), member.template.texts, member.template.holes),
  );
}

export function expectedMembers(members: readonly LiteralShape[]): string {
  const [first] = members;
  const isOneEnum: boolean =
    members.length > 1 &&
    members.every(({ member }) => member !== undefined && member.enumName === first?.member?.enumName);
  return isOneEnum ? `a member of ${first?.member?.enumName}` : listWords(members.map(memberText), "or");
}

export function unmappedMember(
  job: Job,
  source: LiteralShape,
  matches: MemberMatches,
  targets: readonly LiteralShape[],
): Finding {
  const found: readonly LiteralShape[] = matches.get(source) ?? [];
  const taken: Set<LiteralShape> = new Set([...matches.values()].flat());
  const free: LiteralShape | undefined = targets.find((target) => !taken.has(target) && !absenceOf(target));
  const example: string = memberWord(found[0] ?? free ?? targets[0] ?? source);
  const hasSameNumber: boolean = source.base === "number" && targets.some(({ value }) => value === source.value);
  const reason: string =
    found.length === 0
      ? `${memberText(source)} matches no member`
      : `${memberText(source)} matches ${listWords(found.map(memberText), "and")}`;
  const remedies: Help[] = [
    { kind: "enum-entry", from: memberWord(source), to: example, isTemplate: (found[0] ?? free) === undefined },
    ...(found.length === 0 ? [bareOption("enumFallback")] : []),
    ...(hasSameNumber ? [setOption("enumMatch", "value")] : []),
    ...([source, ...targets].some(({ member }) => member !== undefined) ? ["a tag on the member"] : []),
  ];
  return errorFor(job, "unmapped-member", advise`say what it becomes with ${alternatives(remedies)}`, reason);
}

function betweenMembers(job: Job, sources: readonly LiteralShape[], to: MemberSet): Conversion | BodyRequest {
  const from: MemberSet = { members: sources, name: job.from.slot.shape.name() };
  const fallback: LiteralShape | undefined = fallbackIn(job, to);
  const matches: MemberMatches = matchMembers(job, from, to);
  const absent: LiteralShape[] = absentMembers(job, "from");
  const { nullable, undefinable } = job.scope.to.slot;
  const outcomes = [...matches].flatMap(([source, found]) => {
    // A field tests for such a member before it converts. A declared converter has to answer for it itself.
    if (absent.includes(source)) {
      const conversion: Conversion = { kind: "constant", value: nullable ? NULL : UNDEFINED };
      return isRoot(job) && (nullable || undefinable) ? [{ source, target: undefined, conversion }] : [];
    }
    if (found.length === 0 && absenceOf(source) !== undefined) return [];
    const target: LiteralShape | undefined = found.length === 0 ? fallback : found.length === 1 ? found[0] : undefined;
    const conversion: Conversion =
      target === undefined
        ? failed(unmappedMember(job, source, matches, to.members))
        : { kind: "constant", value: constantOf(target, job.to.ref) };
    return [{ source, target, conversion: noted(conversion, tagFault(job, source, "from")) }];
  });
  const [only] = outcomes;
  // An item is converted in a callback, where a bare literal would widen; a function declares its type.
  const isField: boolean = job.landing.canOmit !== undefined;
  if (only !== undefined && isField && sources.length === 1 && only.source.member === undefined) return only.conversion;
  const cases = [...groupBy(outcomes, (outcome) => outcome.target ?? outcome).values()].flatMap((group): Case[] =>
    group.slice(0, 1).map(({ conversion }) => ({ labels: group.map(({ source }) => constantOf(source)), conversion })),
  );
  const faults = to.members.map((member) => tagFault(job, member, "to")).filter(isDefined);
  if (faults[0] !== undefined) return failed(faults[0]);
  const body: ChoiceBody = choice(
    job,
    cases,
    to,
    "from",
    outcomes.map(({ source }) => source),
  );
  return {
    kind: "body",
    isModel: false,
    build: () => ({ kind: "planned", body, diagnostics: mergedMembers(job, from, to, matches) }),
  };
}

function toNames(job: Job, sources: readonly LiteralShape[]): ChoiceBody {
  const named: LiteralShape[] = sources.filter((source) => absenceOf(source) === undefined);
  const cases = named.map((source: LiteralShape): Case => {
    const text: string = isNumericMember(source) ? nameOf(job, source, "from") : String(source.value);
    return { labels: [constantOf(source)], conversion: { kind: "constant", value: literal(text) } };
  });
  return { kind: "choice", values: { cases }, branches: [], otherwise: expectedMembers(named) };
}

function choice(
  job: Job,
  cases: readonly Case[],
  to: MemberSet,
  checked: SideName,
  sources: readonly LiteralShape[] = [],
): ChoiceBody {
  const fallback: LiteralShape | undefined = fallbackIn(job, to);
  const otherwise: Conversion | string =
    fallback === undefined
      ? expectedMembers(checked === "to" ? to.members : sources)
      : { kind: "constant", value: constantOf(fallback, job.to.ref) };
  return { kind: "choice", values: { cases, trims: checked === "to" && isData(job) }, branches: [], otherwise };
}

export function hasComputedMember(shape: Shape): boolean {
  return membersOf(shape).some((member) => member.kind === "scalar" && member.computed === true);
}

function request(body: ChoiceBody): BodyRequest {
  return { kind: "body", isModel: false, build: () => body };
}

function nameOf(job: Job, shape: LiteralShape, side: SideName): string {
  return memberTag(job, shape, side)?.key?.join(".") ?? shape.member?.name ?? String(shape.value);
}

function tagFault(job: Job, shape: LiteralShape, side: SideName): Finding | undefined {
  const tag = memberTag(job, shape, side);
  return tag?.fault && badTag(memberText(shape), tag.fault, tag.place);
}

export function isLiteral(shape: Shape): shape is LiteralShape {
  return shape.kind === "literal";
}
