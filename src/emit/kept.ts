// Writes the conversions that hand `null` and `undefined` on, each in one line.
import type { Absence, AbsentOutcome, Conversion, ListConversion } from "../model/plan.js";
import { NEVER } from "../model/type-ref.js";
import { canOmit, canThrow, isAsync, withoutNotes } from "../model/walk.js";
import { callback } from "./calls.js";
import { type Code, js } from "./code.js";
import { helperCall } from "./collections.js";
import { NO_OPTIONAL_CHAIN } from "./exemptions.js";
import { type Frame, isPlacedAgain, placeArguments, type Value, withStable } from "./frame.js";
import { call, conditional, operand, operation } from "./layout.js";

type Kept = Extract<Conversion, { kind: "kept" }>;

export function keptExpression(frame: Frame, kept: Kept, value: Value): Code {
  const { names, plan } = frame.unit;
  const inner: Conversion = withoutNotes(kept.present);
  const typed = (code: Code): Code => (kept.cast ? operation("as", operand(code), names.type(kept.cast)) : code);
  if (inner.kind === "assign") return typed(value.code);
  if (value.stable && isInline(frame, kept)) {
    if (callsMap(inner)) names.exemptions.add(NO_OPTIONAL_CHAIN);
    return typed(operation("&&", value.code, operand(frame.express(inner, value))));
  }
  const each: Code | undefined = inner.kind === "list" ? keptItems(frame, inner, value) : undefined;
  if (each !== undefined) return each;
  const isAwaited: boolean = isAsync(inner, plan.traits);
  const isPlaced: boolean = canThrow(inner, plan.traits);
  if (isAwaited || (isPlaced && placeArguments(value).length > 0 && !isPlacedAgain(frame, inner, value))) {
    return withStable(frame, value, isAwaited, (own) =>
      conditional(js`${own.code} == null`, keptValue(frame, own.code), frame.express(inner, own)),
    );
  }
  const convert: Code = callback(frame, inner, "value", undefined, value.current);
  return call(names.builtIn("keep"), convert, value.code, ...(isPlaced ? placeArguments(value) : []));
}

/** Whether `value && convert(value)` will do, which is faster than a call of `keep`. */
function isInline({ unit: { plan } }: Frame, kept: Kept): boolean {
  return kept.isObject === true && !canThrow(kept, plan.traits) && !isAsync(kept, plan.traits) && !canOmit(kept);
}

/** Whether a conversion that cannot throw is written as `value.map(...)`. */
function callsMap(list: Conversion): boolean {
  return (
    list.kind === "list" && list.from === "array" && list.to === "array" && withoutNotes(list.item).kind !== "assign"
  );
}

/** Writes an absent value where the target's type denies it. */
export function keptValue({ unit: { names } }: Frame, code: Code): Code {
  return operation("as", code, names.type(NEVER));
}

/** Whether `null` and `undefined` each stay as they are, whatever the target's type says. */
export function handsOnByCast({ onNull, onUndefined }: Absence): boolean {
  const keeps = (outcome: AbsentOutcome | undefined, value: null | undefined): boolean =>
    outcome?.kind === "literal" && outcome.value === value && outcome.cast === NEVER;
  return keeps(onNull, null) && keeps(onUndefined, undefined);
}

/** One call stands for an array that may be absent, and whose items may be too. */
export function keptItems(frame: Frame, list: ListConversion, value: Value): Code | undefined {
  const item: Conversion = withoutNotes(list.item);
  if (list.from !== "array" || list.to !== "array" || item.kind !== "kept" || isInline(frame, item)) return undefined;
  if (withoutNotes(item.present).kind === "assign" || isAsync(item, frame.unit.plan.traits)) return undefined;
  return helperCall(frame, "keepEach", item, [callback(frame, item.present, "item"), value.code], value);
}

/** Whether the conversion is an assignment that needs a cast only for its absent values. */
export function isKeptAssignment(given: Conversion): boolean {
  const conversion: Conversion = withoutNotes(given);
  return conversion.kind === "kept" && conversion.cast !== NEVER && withoutNotes(conversion.present).kind === "assign";
}
