import type { Epoch } from "../../model/config.js";
import type { BuiltInCall, Constant, Conversion } from "../../model/plan.js";
import type { TypeOracle } from "../../model/reading.js";
import type { Help } from "../../model/remedy.js";
import { isNumericMember, literalsOf, primitiveOf, type Shape, type Template } from "../../model/shape.js";
import { globalSymbol, type SymbolRef } from "../../model/type-ref.js";
import type {
  BuiltInName,
  Hindrance,
  ObjectValue,
  ValueChoice,
  ValueConversion,
  ValueStep,
  ValueType,
} from "../../model/value-type.js";
import { listOf } from "../core/constants.js";
import type { Job } from "../core/job.js";
import { sequence } from "../functions/functions.js";
import { functionRemedy, refuse } from "../messages/problems.js";
import { advise, alternatives, bareTag, setTo } from "../messages/remedies.js";
import { noteApplied, useSetting } from "../scope/used-settings.js";

const UUID_TEXTS: string = ",-,-,-,-,";

/** Converts between two value types by their row in the table of conversions. */
export function builtIn(job: Job): Conversion | undefined {
  const [from, to] = [job.from.slot.shape, job.to.slot.shape];
  if (to.kind === "scalar" && to.template !== undefined) return to.branded ? undefined : toTemplate(job, to.template);
  const takesAnyValue: boolean =
    to.kind === "value" || (to.kind === "scalar" && !to.branded) || (to.kind === "object" && to.class === undefined);
  const row: ValueConversion | undefined = takesAnyValue ? rowFor(job.planner.types, from, to) : undefined;
  if (row === undefined) return undefined;
  if (primitiveOf(from) === "string" && !canParseAll(from, row.to)) return undefined;
  // Whether a member's number is 0 or 1 says nothing about its meaning.
  if (primitiveOf(to) === "boolean" && literalsOf(from)?.some(isNumericMember)) return undefined;

  const conversion: Conversion = conversionOfRow(job, row);
  const [source, target] = [objectValueOf(from), objectValueOf(to)];
  const hindrance: Hindrance | undefined = target?.unwritable ?? source?.unreadable;
  if (hindrance === undefined) return target?.finish ? sequence(conversion, callOf(job, target.finish)) : conversion;
  // A class may have a method for it.
  if (from.kind === "object" && from.class !== undefined) return undefined;
  const help: Help = [hindrance.remedy ? [hindrance.remedy, ", or "] : "", functionRemedy(job)];
  return refuse(job, "no-conversion", help, hindrance.reason);
}

export function builtInCall(name: BuiltInName, ...args: Constant[]): BuiltInCall {
  return { kind: "built-in", name, args };
}

/** Returns a call that `--explain` knows the loss of. */
export function stepCall(step: ValueStep, ...args: Constant[]): BuiltInCall {
  return { ...builtInCall(step.call, ...args), step };
}

export function rowFor(types: TypeOracle, from: Shape, to: Shape): ValueConversion | undefined {
  const [source, target] = [types.valueTypeOf(from), types.valueTypeOf(to)];
  return source && target && types.valueConversion(source, target);
}

/** Returns the row's calls, with the job's settings and the class of its target filled in. */
export function conversionOfRow(job: Job, { steps }: ValueConversion): Conversion {
  const calls = steps.map((step) => ("by" in step ? chosenCall(job, step) : callOf(job, step)));
  return calls.find(({ kind }) => kind === "problem") ?? calls.reduceRight((rest, call) => sequence(call, rest));
}

export function toTemplate(job: Job, { texts, holes }: Template): Conversion | undefined {
  const { types } = job.planner;
  const { shape } = job.from.slot;
  // Had the literals fitted, they would have been assigned.
  if (literalsOf(shape) !== undefined) return undefined;
  const check: BuiltInCall = {
    ...builtInCall("stringToTemplate", listOf(texts), listOf(holes)),
    typeArguments: [job.to.ref],
  };
  const isUuid: boolean = texts.join() === UUID_TEXTS && holes.every((hole) => hole === "string");
  if (primitiveOf(shape) === "string") return isUuid ? builtInCall("stringToUuid") : check;
  const printed: ValueConversion | undefined = rowFor(types, shape, types.scalar("string"));
  if (isUuid && types.valueTypeOf(shape)?.isUuid) return printed && conversionOfRow(job, printed);
  // `${number}` and `${bigint}` hold the text of a number.
  const hole: string | undefined = texts.join() === "," ? holes[0] : undefined;
  const fits =
    hole === "number" ? types.valueTypeOf(shape)?.isNumeral : hole !== undefined && primitiveOf(shape) === hole;
  return fits ? printed && sequence(conversionOfRow(job, printed), check) : undefined;
}

function objectValueOf(shape: Shape): ObjectValue | undefined {
  return shape.kind === "object" ? shape.facts?.().value : undefined;
}

function chosenCall(job: Job, choice: ValueChoice): Conversion {
  if (choice.by === "encoding") return callOf(job, choice.steps[useSetting(job, "encoding")]);
  if (choice.by === "fieldEpoch") {
    for (const tag of job.trail.tags) if (tag.epoch !== undefined) noteApplied(job.scope, tag, "epoch");
    return callOf(job, choice.steps[job.settings.fieldEpoch ?? "milliseconds"]);
  }
  const unit: Epoch | undefined = useSetting(job, "epoch");
  if (unit !== undefined) return callOf(job, choice.steps[unit]);
  const tags: Help[] = ["seconds", "milliseconds"].map((value) => bareTag(job.to, { option: "epoch", value }));
  const help: Help = advise`${setTo("epoch", "seconds", "milliseconds")} on the mapping, or ${alternatives(tags)} in the field's tag`;
  return refuse(job, "no-conversion", help, "the number could be seconds or milliseconds");
}

function callOf(job: Job, step: ValueStep): Conversion {
  const { shape } = job.to.slot;
  const own: SymbolRef | undefined = step.takesClass && shape.kind === "value" ? shape.classSymbol() : undefined;
  if (step.takesClass && own === undefined) {
    const reason: string = `no module that the project imports exports the class ${shape.text()}`;
    return refuse(job, "cannot-construct", functionRemedy(job), reason);
  }
  const symbol: SymbolRef | undefined = step.takesGlobal === undefined ? own : globalSymbol(step.takesGlobal);
  return { kind: "built-in", name: step.call, step, args: symbol ? [{ kind: "symbol", symbol }] : [] };
}

/** Text that is known now is refused now, if it is sure to throw. */
function canParseAll(from: Shape, { text }: ValueType): boolean {
  return text === undefined || (literalsOf(from) ?? []).every(({ value }) => text.test(String(value)));
}
