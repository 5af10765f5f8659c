import type { Absence, Conversion, FieldPlan, Merge } from "../model/plan.js";
import { quote } from "../model/type-ref.js";
import { callsIn, canThrow, flatten, isAsync, withoutNotes } from "../model/walk.js";
import { isDefined } from "../support/collections.js";
import { callback, detachedUpdate, invokeConverter } from "./calls.js";
import { type Code, js, factsOf, variable } from "./code.js";
import { fieldCode, valueOf } from "./fields.js";
import { CHANGES, type Frame, parameterValue, placeArguments, TARGET, type Value, viaField } from "./frame.js";
import { arrayLiteral, arrow, awaitIf, call, conditional, ifStatement } from "./layout.js";

/** The statement that notes one field's write. */
export function staging(frame: Frame, field: FieldPlan, source: Value): Code {
  const conversion = withoutNotes(field.conversion);
  const merged: Code | undefined = stagingMerge(frame, field, conversion, source);
  if (merged !== undefined) return merged;
  // `stage` skips `undefined` itself.
  const isCopied: boolean =
    conversion.kind === "absent" && conversion.present.kind === "assign" && conversion.absence.onNull?.kind !== "throw";
  const { code, condition, value } = fieldCode(frame, field, source, !isCopied);
  const { names } = frame.unit;
  const { name, accessors } = field;
  const methods: Code[] = [accessors?.get, accessors?.set].filter(isDefined).map(quote);
  const slot: Code[] = accessors
    ? [call(names.builtIn(accessors.set ? "accessorOf" : "getterOf"), TARGET, ...methods), quote("value")]
    : [TARGET, quote(name)];
  const statement: Code = js`${call(names.builtIn("stage"), CHANGES, ...slot, code, ...setterPlaces(field, value))};`;
  return condition === undefined ? statement : ifStatement(condition, statement);
}

/** One call for a nested object, unless it needs what `stageMerge` lacks: awaiting, accessors or a default. */
function stagingMerge(frame: Frame, field: FieldPlan, conversion: Conversion, source: Value): Code | undefined {
  const { names, plan } = frame.unit;
  if (conversion.kind !== "absent" || field.source.kind !== "path" || field.accessors) return undefined;
  const [merge, onNull] = [withoutNotes(conversion.present), nullArgument(conversion.absence)];
  if (merge.kind !== "merge" || !onNull || isAsync(merge, plan.traits) || reachesSetter(field)) return undefined;
  const value: Value = valueOf(frame, field, source);
  const make: Code = callback(frame, merge.missing, "value");
  const update: Code =
    (merge.renewal ? undefined : detachedUpdate(frame, merge.update)) ??
    arrow(["known", "value"], mergedInto(frame, merge, variable("known"), variable("value")));
  const places: Code[] = value.stable && !canThrow(conversion, plan.traits) ? [] : placeArguments(value);
  const args: Code[] = [CHANGES, TARGET, quote(field.name), value.code, ...onNull, make, update, ...places];
  return js`${call(names.builtIn("stageMerge"), ...args)};`;
}

function nullArgument({ onNull, onUndefined, onEmpty, exact }: Absence): [Code] | undefined {
  if (onUndefined?.kind !== "omit" || onEmpty !== undefined) return undefined;
  if (onNull === undefined) return [quote(exact ? "merge" : "skip")];
  if (onNull.kind === "literal" && onNull.value === null) return [quote("clear")];
  return onNull.kind === "omit" ? [quote("skip")] : onNull.kind === "throw" ? [quote("refuse")] : undefined;
}

export function mergeExpression(frame: Frame, merge: Merge, value: Value): Code {
  const { names, plan } = frame.unit;
  const current: Code = value.current ?? TARGET;
  const write = (source: Value): Code => {
    // A test does not narrow the result of a getter method.
    const known: Code = factsOf(current).form === "call" ? call(names.builtIn("required"), current) : current;
    const merged: Code = mergedInto(frame, merge, known, source.code);
    return conditional(js`${current} == null`, frame.express(merge.missing, source), merged);
  };
  if (value.stable && (!canThrow(merge, plan.traits) || placeArguments(value).length === 0)) return write(value);
  return viaField(frame, arrow(["value"], write(parameterValue("value"))), value, isAsync(merge, plan.traits));
}

function mergedInto(frame: Frame, { update, renewal }: Merge, known: Code, source: Code): Code {
  const merged: Code = invokeConverter(frame, update, [known, source]);
  if (renewal === undefined) return merged;
  const isAwaited: boolean = isAsync(renewal.make, frame.unit.plan.traits);
  const args: Code[] = [
    CHANGES,
    merged,
    arrayLiteral(renewal.fixed.map(quote)),
    callback(frame, renewal.make, "values"),
  ];
  return awaitIf(isAwaited, call(frame.unit.names.builtIn(isAwaited ? "renewAsync" : "renew"), ...args));
}

export function setterPlaces(field: FieldPlan, value: Value): Code[] {
  return reachesSetter(field) ? placeArguments(value) : [];
}

/** Whether the field is a setter, or an update merges into an object that holds one. */
function reachesSetter(start: FieldPlan): boolean {
  const reached: Set<FieldPlan> = new Set([start]);
  for (const { write, conversion } of reached) {
    if (write === "setter") return true;
    for (const { converter } of callsIn(flatten(conversion))) {
      if (converter.updates && converter.body.kind === "object")
        for (const field of converter.body.fields) reached.add(field);
    }
  }
  return false;
}
