import type { DiagnosticCode, Finding } from "../../model/diagnostic.js";
import type { Conversion } from "../../model/plan.js";
import type { Help } from "../../model/remedy.js";
import type { Shape } from "../../model/shape.js";
import { classMethods } from "../classes/class-methods.js";
import { subclasses } from "../classes/subclasses.js";
import { hasValueObject, valueObject } from "../classes/value-object.js";
import { collectionToCollection, collectionToTable } from "../collections/iterables.js";
import { keyed } from "../collections/keyed.js";
import { iterable, list } from "../collections/list.js";
import { tuple } from "../collections/tuple.js";
import { enumeration } from "../enums/enum.js";
import { chain, chainWithRules, mayChain, routesFor } from "../functions/chain.js";
import { namedFunction } from "../functions/named-function.js";
import { withNearMisses } from "../functions/near-misses.js";
import { pluginRule } from "../functions/plugin.js";
import { containerFunction, userFunction } from "../functions/user-function.js";
import { declaredConverter } from "../mappings/declared.js";
import { genericConverter } from "../mappings/generic.js";
import { nearConverter } from "../mappings/near-types.js";
import { brokenSource, failed, functionRemedy, refuse } from "../messages/problems.js";
import { advise, bareOption, hide, listIn } from "../messages/remedies.js";
import { object } from "../objects/object.js";
import { relation, unloadedRelation } from "../orm/relations.js";
import { writeInput } from "../orm/write-inputs.js";
import { oneof } from "../unions/flat-oneof.js";
import { unionSource } from "../unions/union-source.js";
import { unionTarget } from "../unions/union-target.js";
import { variant } from "../unions/variant.js";
import { openTarget } from "../untyped/open-target.js";
import { asIs, trusted } from "../untyped/trusted.js";
import { untyped } from "../untyped/untyped.js";
import { mergedList } from "../updates/merged-list.js";
import { acceptedValue } from "../values/accepted.js";
import { brand } from "../values/brand.js";
import { dateSubtype } from "../values/date-subtype.js";
import { promise } from "../values/promise.js";
import { sameType } from "../values/same-type.js";
import { textFormat } from "../values/text-format.js";
import { builtInOrMethod, valueAsObject } from "../values/value-as-object.js";
import { isRoot, type Job, type Rule } from "./job.js";

/** The failures that say that the rules know no way. Any other is a mistake that has to be mended. */
const NO_WAY: readonly DiagnosticCode[] = ["no-conversion", "unmapped-target", "cannot-construct"];

const MAX_UNION_MEMBERS: number = 10_000;
/** Object members have a lower limit, because each is compared with each member of the other side. */
const MAX_UNION_OBJECTS: number = 1000;

/**
 * A present value takes the first rule that fits. What the user has said comes before what the types suggest, and a rule
 * for particular types comes before a general one that would also take them.
 */
const RULES: readonly Rule[] = [
  // A type that does not resolve passes for `any`, which every later rule would accept.
  unresolved,
  // What is absent reaches no other rule.
  unloadedRelation,
  // A tag speaks of this very field, so it wins even where both sides have one type.
  namedFunction,
  asIs,
  // A plug-in can override everything but these two.
  pluginRule,
  // These two are asked for by the field's tag as well.
  textFormat,
  mergedList,
  // Trusted data meets no function that is not named.
  trusted,
  // This comes before the functions, or a `(text: string) => string` would be applied to every string.
  sameType,
  // The user's own code replaces anything that the rules below would do for the pair.
  userFunction,
  // The declared converter of a base class would drop what its subclasses add.
  subclasses,
  declaredConverter,
  genericConverter,
  nearConverter,
  // The rules below would take a holder apart, or hand it on closed.
  relation,
  // A plain Date is assignable to an empty subclass, yet is no instance of it.
  dateSubtype,
  // A promise that the target accepts may still hold more than it declares.
  promise,
  acceptedValue,
  // These refuse what the rules below would spend minutes on, or would turn into an empty object.
  oversized,
  writeInput,
  // Two records are converted entry by entry, before the next two rules see an open target or untyped data in them.
  keyed,
  collectionToTable,
  openTarget,
  untyped,
  // An enum's members are numbers or strings too, but they are matched by name.
  enumeration,
  builtInOrMethod,
  // A brand's own value is converted by the rules above, and then cast.
  brand,
  list,
  tuple,
  // A class that converts itself may keep state that its fields do not show.
  classMethods,
  iterable,
  // A oneof is a union, but converts to flat fields. The source's union is split before a target member is chosen.
  oneof,
  unionSource,
  variant,
  unionTarget,
  // A value is taken apart only if no rule above converts it whole.
  valueAsObject,
  collectionToCollection,
  // Any two objects can be tried field by field, so this is the last resort.
  object,
];

export function applyRules(job: Job): NonNullable<ReturnType<Rule>> {
  const found: NonNullable<ReturnType<Rule>> = firstFitting(job);
  // A value that is to stay as it is has no other way.
  if (job.settings.asIs) return found;
  return containerFunction(job, found) ?? afterFailure(job, found) ?? found;
}

/** Two objects always fit the last rule, so whether the rules have failed shows only once its fields are planned. */
function afterFailure(job: Job, usual: NonNullable<ReturnType<Rule>>): ReturnType<Rule> {
  const { planner, settings } = job;
  // A function for the root pair may well call the converter that is being planned.
  const chains: boolean = mayChain(job) && !(isRoot(job) && usual.kind === "body") && settings.maker === undefined;
  if (settings.named !== undefined || usual.kind === "handling" || !(chains || hasValueObject(job))) return undefined;
  const failure: Finding | undefined = planner.firstError(
    usual.kind === "body" ? planner.converterFor(job, usual) : usual,
  );
  if (failure === undefined || !NO_WAY.includes(failure.code)) return undefined;
  return (chains ? chainWithRules(job) : undefined) ?? valueObject(job);
}

function firstFitting(job: Job): NonNullable<ReturnType<Rule>> {
  for (const rule of RULES) {
    const found: ReturnType<Rule> = rule(job);
    if (found === undefined) continue;
    if (found.kind !== "problem") return found;
    const isRefusal: boolean = found.inner === undefined && found.diagnostic.code === "no-conversion";
    const isOpen: boolean = job.settings.named === undefined && !job.settings.asIs;
    return isRefusal && isOpen ? (chain(job) ?? withNearMisses(job, found)) : found;
  }
  return chain(job) ?? withNearMisses(job, nothingFits(job));
}

function unresolved({ from, to }: Job): Conversion | undefined {
  const side = [from, to].find(({ slot }) => slot.shape.kind === "broken");
  return (
    side &&
    failed(
      brokenSource(side.path, { message: `its type ${side.slot.shape.text()} does not resolve`, place: side.place }),
    )
  );
}

function oversized(job: Job): Conversion | undefined {
  if (job.to.slot.shape.kind === "unknown") return undefined;
  const reason: string | undefined = excessIn(job.from.slot.shape) ?? excessIn(job.to.slot.shape);
  return reason === undefined ? undefined : refuse(job, "limit", functionRemedy(job), reason);
}

function excessIn(shape: Shape): string | undefined {
  if (shape.kind !== "union" || shape.members.length <= MAX_UNION_OBJECTS) return undefined;
  const size: number = shape.members.length;
  if (size > MAX_UNION_MEMBERS) return `a union has ${size} members, and the limit is ${MAX_UNION_MEMBERS}`;
  const objects: number = shape.members.filter(({ kind }) => kind === "object").length;
  return objects > MAX_UNION_OBJECTS
    ? `a union has ${objects} object types, and the limit is ${MAX_UNION_OBJECTS}`
    : undefined;
}

function nothingFits(job: Job): Conversion {
  if ([job.from, job.to].some(({ slot }) => slot.shape.awaited?.() !== undefined)) {
    return refuse(
      job,
      "no-conversion",
      advise`${hide(job.to, "the field")} (or list it in ${listIn("ignoreFields", job.to)}), or ${functionRemedy(job)}`,
      "a promise, such as a lazy relation, is never awaited unasked",
    );
  }
  const [route, another] = job.settings.unchained ? [] : routesFor(job);
  const chained: Help =
    route !== undefined && another === undefined
      ? advise`; or set ${bareOption("chain", true)}, to use ${route.fit.fn.name} together with a built-in`
      : "";
  return refuse(job, "no-conversion", [functionRemedy(job), chained]);
}
