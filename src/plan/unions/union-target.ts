import type { ChoiceBody, Conversion, ObjectBody } from "../../model/plan.js";
import { type LiteralShape, literalsOf, type Shape } from "../../model/shape.js";
import { flatten, withoutNotes } from "../../model/walk.js";
import { listWords } from "../../model/words.js";
import { caseJob, choiceOf } from "../absence/absent-results.js";
import { withSettings } from "../core/derive.js";
import { type BodyRequest, type Job } from "../core/job.js";
import { checkedCases, isData, isLiteral } from "../enums/enum.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { rowFor } from "../values/built-in.js";
import { variantSide } from "./variant-side.js";

interface Option {
  readonly shape: Shape;
  readonly conversion: Conversion;
}

/**
 * Picks the target member that accepts the value, or else the only one that it can become, or else the one that loses
 * least.
 */
export function unionTarget(job: Job): Conversion | BodyRequest | undefined {
  const { planner, from, to } = job;
  const [source, target] = [from.slot.shape, to.slot.shape];
  if (target.kind !== "union" || literalsOf(target) !== undefined) return undefined;
  const literals: LiteralShape[] = target.members.filter(isLiteral);
  const candidates: Shape[] = [
    ...target.members.filter(({ kind }) => kind !== "literal"),
    ...(literals.length > 0 ? [planner.types.union(literals)] : []),
  ];
  const tryFor = (shape: Shape): Option => ({
    shape,
    conversion: planner.convertPresent(
      withSettings(caseJob(job, from, variantSide(to, shape)), { unchained: true, skipsValueObjects: true }),
    ),
  });

  const same: Shape | undefined = candidates.find(({ id }) => id === source.id);
  if (same !== undefined) return tryFor(same).conversion;
  const options: Option[] = candidates.map(tryFor);
  const valid: Option[] = options.filter(({ conversion }) => planner.isValid(conversion) && !takesNothing(conversion));
  if (valid.length === 0) {
    // The one member of the value's own kind knows best what is wrong.
    const alike: Option[] = options.filter(({ shape }) => categoryOf(shape) === categoryOf(source));
    const accepting: Option[] = alike.filter(({ shape }) => planner.types.accepts(shape, source));
    return [alike, accepting].find((found) => found.length === 1)?.[0]?.conversion;
  }
  // Text is `"auto"` if it says so, and else the number of a `number | "auto"`.
  const checked: Option | undefined = valid.find(({ shape }) => literalsOf(shape) !== undefined);
  const isKeyword: boolean = source.kind === "scalar" && literals.every((member) => member.base === source.base);
  if (
    checked !== undefined &&
    valid.length > 1 &&
    isKeyword &&
    !valid.some((option) => isDeclared(option.conversion))
  ) {
    const rest: Shape = planner.types.union(target.members.filter((member) => !isLiteral(member)));
    const build = (own: Job): ChoiceBody => ({
      kind: "choice",
      values: {
        cases: checkedCases(own, literals, [literals[0]?.base ?? "string"]),
        trims: isData(own) && !target.members.some((member) => member.kind === "scalar" && member.base === "string"),
      },
      branches: [],
      otherwise: planner.convertPresent(caseJob(own, own.from, variantSide(own.to, rest))),
    });
    return choiceOf(job, { kind: "body", isModel: false, build });
  }
  const preferences: ((option: Option, all: readonly Option[]) => boolean)[] = [
    ({ conversion }): boolean => isDeclared(conversion),
    ({ shape }): boolean => planner.types.accepts(shape, source),
    ({ shape }): boolean => categoryOf(shape) === categoryOf(source) && categoryOf(source) !== "scalar",
    ({ conversion }): boolean => usesEveryField(conversion),
    (option, all): boolean => holdsMost(job, option, all),
    // Where nothing else decides, a type of the platform comes before a package's.
    ({ shape }): boolean => planner.types.valueTypeOf(shape)?.declared?.packages === undefined,
  ];
  const best: Option[] = preferences.reduce((left: Option[], prefers) => {
    const preferred: Option[] = left.filter((option) => prefers(option, left));
    return preferred.length > 0 ? preferred : left;
  }, valid);
  if (best.length === 1) return best[0]?.conversion;
  return refuse(
    job,
    "no-conversion",
    functionRemedy(job),
    `it could become ${listWords(
      best.map(({ shape }) => shape.text()),
      "or",
    )}`,
  );
}

function categoryOf({ kind }: Shape): string {
  if (kind === "array" || kind === "tuple" || kind === "set") return "list";
  return kind === "map" || kind === "record" ? "keyed" : kind === "object" ? kind : "scalar";
}

function isDeclared(conversion: Conversion): boolean {
  const bare: Conversion = withoutNotes(conversion);
  const first: Conversion = bare.kind === "sequence" ? bare.first : bare;
  return (
    first.kind === "function" ||
    (first.kind === "converter" && (first.converter.original ?? first.converter).role === "root")
  );
}

function objectBodies(conversion: Conversion): ObjectBody[] {
  return flatten(conversion).flatMap((step) =>
    step.kind === "converter" && step.converter.body.kind === "object" ? [step.converter.body] : [],
  );
}

/** An object whose fields are all optional can be made from anything, by dropping everything. */
export function takesNothing(conversion: Conversion): boolean {
  return objectBodies(conversion).some(
    ({ fields, unused }) => unused.length > 0 && fields.every(({ source }) => source.kind === "none"),
  );
}

function usesEveryField(conversion: Conversion): boolean {
  const bodies = objectBodies(conversion);
  return bodies.length > 0 && bodies.every(({ unused }) => unused.length === 0);
}

function holdsMost({ planner: { types }, from }: Job, option: Option, all: readonly Option[]): boolean {
  const rankOf = ({ shape }: Option): number =>
    (literalsOf(shape) ? undefined : rowFor(types, from.slot.shape, shape)?.rank) ?? -1;
  return all.every((other) => rankOf(other) >= 0 && rankOf(option) <= rankOf(other));
}
