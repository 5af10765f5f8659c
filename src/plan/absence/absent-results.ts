// A function may return an absent value. Only the place that the value lands in knows what becomes of that.
import type { AbsentKinds, Conversion, Converter, ConverterCall } from "../../model/plan.js";
import { membersOf } from "../../model/shape.js";
import { absentResultsOf, conversionsIn } from "../../model/walk.js";
import { bodyJob, narrowJob, withLanding, withSides, withTrail } from "../core/derive.js";
import { type BodyRequest, isRoot, type Job, type Landing, type Side } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { outcomeFor, withAbsence } from "./absence.js";

/** For the usual converter of a choice: the helper that replaces it, or undefined if no case gives an absent value. */
const helpers: WeakMap<Converter, ConverterCall | undefined> = new WeakMap();

/** Returns the job for one member of either union. Its target can be absent in the ways that the whole one can. */
export function caseJob(job: Job, from: Side, to: Side): Job {
  const own: Job = narrowJob(job, from, { ...to, slot: { ...job.to.slot, shape: to.slot.shape } });
  if (job.settings.update !== "merge") return withLanding(own, resultLanding(job));
  // A case builds its value. In a patch, `undefined` must still leave the field alone, and only `null` may clear it.
  const canClear: boolean = job.to.slot.nullable && job.scope.options.onNull !== "skip";
  return canClear ? withLanding(own, { ...own.landing, canOmit: true, isInitialized: true }) : withSides(own, { to });
}

/** If a function gives an absent value in one case of the choice, that value is handed out to the job's target. */
export function choiceOf(given: Job, request: BodyRequest): Conversion | BodyRequest {
  const { planner, scope } = given;
  // A hook is promised a result.
  const isOpenRoot: boolean =
    isRoot(given) && (scope.inverse ? scope.options.inverseAfter : scope.options.after) === undefined;
  const job: Job = isOpenRoot ? withSides(given, { to: { ...given.to, slot: scope.to.slot } }) : given;
  const hasRoom: boolean = (["null", "undefined"] as const).some((kind) => outcomeFor(job, kind).kind !== "throw");
  if (!hasRoom || !mayCallFunctions(job)) return request;
  const { converter } = planner.converterFor(job, request);
  if (!helpers.has(converter)) helpers.set(converter, passingHelper(job, request));
  const helper: ConverterCall | undefined = helpers.get(converter);
  if (helper === undefined) return request;
  const result: Job = withSides(job, { from: { ...job.from, slot: helper.converter.to.slot } });
  return sequence(helper, withAbsence(withLanding(result, resultLanding(job)), { kind: "assign" }));
}

/** What is said of the source's empty or missing values does not hold for a result. */
function resultLanding({ landing }: Job): Landing {
  return { ...landing, omitEmpty: false, isPrecaution: false };
}

function passingHelper(job: Job, request: BodyRequest): ConverterCall | undefined {
  const inner: Job = bodyJob(job, request);
  const to: Side = { ...inner.to, slot: { ...inner.to.slot, nullable: true, undefinable: true } };
  // The body is planned at once, so it is the trail that stops a union which holds itself.
  const own: Job = withTrail(withSides(inner, { to }), job.trail);
  const body: ReturnType<BodyRequest["build"]> = request.build(own);
  if (body.kind !== "choice") return undefined;
  const kinds: AbsentKinds = absentResultsOf(...conversionsIn(body));
  if (!kinds.nullable && !kinds.undefinable) return undefined;
  const { converter } = job.planner.helperFor(own, body);
  return { kind: "converter", converter: { ...converter, to: { ...converter.to, slot: { ...to.slot, ...kinds } } } };
}

/** A class may bring functions of its own. */
export function mayCallFunctions({ scope, settings, from, to }: Job): boolean {
  return (
    settings.named !== undefined ||
    scope.mapping.functions.some(({ functions }) => functions.length > 0) ||
    [from, to].some(({ slot }) => membersOf(slot.shape).some((one) => one.kind === "object" && one.class !== undefined))
  );
}
