import type { SideName } from "../../model/config.js";
import type { Detail, Finding } from "../../model/diagnostic.js";
import type { CallArgument, Constant, Conversion } from "../../model/plan.js";
import { type CallInstruction, type Instruction, type OutsideRule, pluginFailure } from "../../model/plugin.js";
import type { Application } from "../../model/reading.js";
import { present, type Slot, slotText } from "../../model/shape.js";
import { refOrStructure } from "../../model/structure.js";
import type { Json } from "../../model/tag.js";
import type { TypeRef } from "../../model/type-ref.js";
import { flatten, stepsOf } from "../../model/walk.js";
import { firstOf } from "../../support/collections.js";
import { withAbsence } from "../absence/absence.js";
import { literal } from "../core/constants.js";
import { asRoot, innerJob, narrowJob, withLanding, withoutFunction, withSettings, withSides } from "../core/derive.js";
import { isRoot, type Job, pairKey, presentSide, seenAs, type Side } from "../core/job.js";
import { marked } from "../hidden/passages.js";
import { failed, refuse } from "../messages/problems.js";
import { detailsOf, sequence } from "./functions.js";
import { type Fit, mergedOnward, replacingOnward } from "./results.js";

// Asks the rules of plug-ins, and plans the steps that they answer with like any other conversion.

/** Each answer may ask for the conversion of another pair, and a generic type has no end of those. */
const MAX_ANSWERS: number = 32;

const BY_PLUGIN: string = "by";

type Step = Exclude<Instruction, { kind: "pipe" }>;

/** The rule whose answer is being planned, and the job that it was asked about. */
interface Asked {
  readonly rule: OutsideRule;
  readonly job: Job;
}

/** A conversion, and the type of what it gives. */
interface Flow {
  readonly conversion: Conversion;
  readonly result: Slot;
  /** Set if it is the call of a function. */
  readonly fit?: Fit | undefined;
}

export function pluginRule(job: Job): Conversion | undefined {
  const {
    planner,
    scope,
    settings: { named, update, fields = {}, answered = [] },
  } = job;
  // An update writes into its target, where a step could only give a new one.
  if (planner.outsideRules.length === 0 || named !== undefined || scope.isCopy || (isRoot(job) && update !== undefined))
    return undefined;
  const pair: string = pairKey(job.from.slot.shape, job.to.slot.shape);
  return firstOf(planner.outsideRules, (rule): Conversion | undefined => {
    if (answered.some((one) => one.rule === rule.id && (one.isSameValue || one.pair === pair))) return undefined;
    const answer: Instruction | Finding | undefined = rule.ask(
      job.from.slot.shape,
      job.to.slot.shape,
      fields,
      scope.mapping.location,
    );
    if (answer === undefined || "code" in answer) return answer && failed(answer);
    const own: Job = withSettings(withSides(job, { from: presentSide(job.from) }), {
      answered: [...answered, { rule: rule.id, pair, isSameValue: true }],
    });
    const asked: Asked = { rule, job: own };
    if (answered.length >= MAX_ANSWERS)
      return mistake(
        asked,
        "asks for one conversion after another without end",
        "let the rule pass on the types that it cannot take apart any further",
      );
    return planSteps(asked, own, stepsIn(answer));
  });
}

/** A collection that has one type on both sides is assigned, unless a plug-in has something to say about its items. */
export function withPluginItems(job: Job): Conversion | undefined {
  const { planner, from, scope } = job;
  if (
    planner.outsideRules.length === 0 ||
    scope.isCopy ||
    !["array", "set", "tuple", "map", "record"].includes(from.slot.shape.kind)
  )
    return undefined;
  const rebuilt: Conversion = planner.convertPresent(withSettings(job, { rebuilds: true }));
  const isAnswer = (step: Conversion): boolean =>
    step.kind === "problem"
      ? step.diagnostic.code === "plugin-failed" || step.diagnostic.details?.at(-1)?.label === BY_PLUGIN
      : step.kind === "function" && step.plugin !== undefined;
  return [...flatten(rebuilt), ...planner.reachedBy(rebuilt).flatMap(stepsOf)].some(isAnswer) ? rebuilt : undefined;
}

function stepsIn(instruction: Instruction): Step[] {
  return instruction.kind === "pipe" ? instruction.steps.flatMap(stepsIn) : [instruction];
}

/** `job` leads from the present value that the steps start with to the target. */
function planSteps(asked: Asked, job: Job, [step, ...rest]: readonly Step[]): Conversion {
  if (step === undefined) return byRules(job);
  if (step.kind === "refuse") return refusalOf(asked, step);
  const isOwnPair: boolean =
    step.kind === "convert" &&
    step.from.shape.id === job.from.slot.shape.id &&
    step.to.shape.id === job.to.slot.shape.id;
  if (isOwnPair && rest.length === 0 && job.from === asked.job.from) return byRules(job);
  const flow: Flow = flowOf(asked, job.from.slot, step);
  const { conversion, result } = flow;
  if (conversion.kind === "problem" && conversion.inner === undefined) return conversion;
  const from: Side | undefined = sideFor(asked, result, "from");
  const isTarget: boolean =
    rest.length === 0 &&
    (result.shape.id === job.to.slot.shape.id ||
      result.shape.kind === "never" ||
      (from === undefined && job.planner.types.accepts(job.to.slot.shape, result.shape)));
  if (from === undefined && !isTarget) return unnamed(asked, result);
  const after: Job = withLanding(narrowJob(withoutFunction(job), from ?? { ...job.from, slot: result }, job.to), {
    ...job.landing,
    omitEmpty: false,
    isPrecaution: false,
  });
  const onward: Conversion = isTarget
    ? delivered(withSides(asked.job, { to: job.to }), flow)
    : planSteps(asked, withSettings(withSides(after, { from: presentSide(after.from) }), { implied: true }), rest);
  const isDeadEnd: boolean = rest.length === 0 && job.planner.firstError(onward)?.code === "no-conversion";
  if (isDeadEnd)
    return mistake(
      asked,
      `gives ${slotText(result)} where ${slotText(job.to.slot)} is needed`,
      "end the steps with one that gives the target's type",
    );
  return sequence(conversion, withAbsence(after, onward));
}

/** The rules have audited what they converted, and a function's result goes on like that of any other function. */
function delivered(job: Job, { fit }: Flow): Conversion {
  return fit === undefined ? { kind: "assign" } : (mergedOnward(job, fit) ?? replacingOnward(job, fit, true));
}

function byRules(job: Job): Conversion {
  const { planner } = job;
  return isRoot(job)
    ? planner.converterFor(job, { kind: "body", isModel: false, build: (own) => planner.rootBody(asRoot(own)) })
    : planner.convertPresent(job);
}

function flowOf(asked: Asked, input: Slot, step: Step): Flow {
  const { job } = asked;
  if (step.kind === "refuse") return { conversion: refusalOf(asked, step), result: input };
  if (step.kind === "call") return callFlow(asked, input, step);
  const stop = (conversion: Conversion): Flow => ({ conversion, result: step.to });
  if (!job.planner.types.accepts(step.from.shape, input.shape))
    return stop(
      mistake(
        asked,
        `converts from ${slotText(step.from)} where the value is ${slotText(input)}`,
        "give c.convert the type that the step before it gives",
      ),
    );
  const [from, to] = [sideFor(asked, { ...input, shape: step.from.shape }, "from"), sideFor(asked, step.to, "to")];
  if (from === undefined || to === undefined) return stop(unnamed(asked, from === undefined ? step.from : step.to));
  const isSameValue: boolean = step.from.shape.id === job.from.slot.shape.id;
  return stop(job.planner.convert(isSameValue ? narrowJob(withoutFunction(job), from, to) : innerJob(job, from, to)));
}

function callFlow(asked: Asked, input: Slot, { name, functions, args }: CallInstruction): Flow {
  const { types } = asked.job.planner;
  const found: Flow | undefined = firstOf(functions, (fn): Flow | undefined => {
    const [slots, given]: [Slot[], CallArgument[]] = [[input], [{ kind: "value" }]];
    const callbacks: Record<SideName, Slot>[] = [];
    for (const arg of args) {
      if (arg.kind === "data") {
        slots.push(present(types.dataShape(arg.value)));
        given.push({ kind: "constant", value: dataConstant(arg.value) });
        continue;
      }
      const [first] = stepsIn(arg);
      const takes: Slot | undefined = first?.kind === "convert" ? first.from : types.callbackInput(fn, slots);
      if (takes === undefined) return undefined;
      const { conversion, result } = callbackFlow(asked, takes, stepsIn(arg));
      if (conversion.kind === "problem" && conversion.inner === undefined) return { conversion, result };
      slots.push(present(types.callbackOf(takes, result)));
      given.push({ kind: "callback", conversion });
      if (stepsIn(arg).at(-1)?.kind === "convert") callbacks.push({ from: takes, to: result });
    }
    const application: Application | undefined =
      slots.length > fn.parameterCount ? undefined : types.applyToAll(fn, slots, asked.job.to.slot.shape);
    return (
      application && {
        conversion: marked(
          { kind: "function", fn, args: given, plugin: asked.rule.plugin.name },
          { kind: "handed", job: asked.job, to: fn.name, values: [{ ...asked.job.from, slot: input }] },
        ),
        result: application.result,
        fit: { fn, application: { ...application, callbacks } },
      }
    );
  });
  const problem: string = `calls ${name}, which does not take ${slotText(input)}${args.length === 0 ? " alone" : " and the further arguments"}`;
  return (
    found ?? {
      conversion: mistake(
        asked,
        problem,
        "let the rule pass on other types, or mend the call",
        detailsOf("called", [...functions]),
      ),
      result: input,
    }
  );
}

/** A callback has no place that says what becomes of an absent value, so each step gets all that the one before gives. */
function callbackFlow(asked: Asked, input: Slot, steps: readonly Step[]): Flow {
  const inner: Asked = { ...asked, job: innerJob(asked.job, asked.job.from, asked.job.to) };
  return steps.reduce(
    (before: Flow, step): Flow => {
      if (before.conversion.kind === "problem" && before.conversion.inner === undefined) return before;
      const { conversion, result } = flowOf(inner, before.result, step);
      return { conversion: sequence(before.conversion, conversion), result };
    },
    { conversion: { kind: "assign" }, result: input },
  );
}

function sideFor({ job, rule }: Asked, slot: Slot, side: SideName): Side | undefined {
  const ref: TypeRef | undefined =
    [job.from, job.to].find((own) => own.slot.shape.id === slot.shape.id)?.ref ??
    refOrStructure(slot.shape) ??
    rule.refOf(slot.shape);
  return ref && { ...seenAs(job[side], slot.shape, ref), slot };
}

function dataConstant(value: Json): Constant {
  if (typeof value !== "object" || value === null) return literal(value);
  return Array.isArray(value)
    ? { kind: "list", items: value.map(dataConstant) }
    : { kind: "object", entries: Object.entries(value).map(([key, part]) => [key, dataConstant(part)]) };
}

function refusalOf({ rule, job }: Asked, { reason, help }: Extract<Step, { kind: "refuse" }>): Conversion {
  return refuse(job, "no-conversion", help, reason, [{ label: BY_PLUGIN, text: rule.plugin.name }]);
}

function unnamed({ job }: Asked, slot: Slot): Conversion {
  return refuse(job, "no-conversion", "export that type", `the generated code cannot name ${slot.shape.text()}`);
}

function mistake(
  { rule, job: { from, to } }: Asked,
  problem: string,
  help: string,
  details: readonly Detail[] = [],
): Conversion {
  const at: Detail = { label: "for", text: `${from.path} -> ${to.path}`, place: to.place };
  return failed({ ...pluginFailure(rule.plugin, problem, help), details: [at, ...details] });
}
