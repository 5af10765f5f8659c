import type { Conversion, KeyedConversion, ListConversion, ListMerge } from "../model/plan.js";
import { globalSymbol, quote } from "../model/type-ref.js";
import { canThrow, isAsync, withoutNotes } from "../model/walk.js";
import { callback } from "./calls.js";
import { type Code, js, variable } from "./code.js";
import { collectsErrors } from "./collector.js";
import { type Frame, parameterValue, placeArguments, type Value, viaField } from "./frame.js";
import { arrow, awaitIf, call, operand } from "./layout.js";

export function listExpression(frame: Frame, { from, to, item }: ListConversion, value: Value): Code {
  const { names, plan } = frame.unit;
  if (withoutNotes(item).kind === "assign")
    return to === "array" ? js`[...${value.code}]` : call(js`new ${names.value(globalSymbol("Set"))}`, value.code);
  const convert: Code = callback(frame, item, "item");
  if (to === "set") return helperCall(frame, "mapSet", item, [convert, value.code], value);
  const items: Code = from === "set" ? js`[...${value.code}]` : value.code;
  if (!canThrow(item, plan.traits) && !isAsync(item, plan.traits)) return call(js`${operand(items)}.map`, convert);
  return helperCall(frame, "mapArray", item, [convert, items], value);
}

export function keyedExpression(frame: Frame, conversion: KeyedConversion, value: Value): Code {
  const { names, plan } = frame.unit;
  const { from, to, key } = conversion;
  const keepsKeys: boolean = withoutNotes(key).kind === "assign";
  if (from === "record" && to === "record" && keepsKeys && !isAsync(conversion, plan.traits)) {
    return helperCall(frame, "mapRecord", conversion, [callback(frame, conversion.value, "value"), value.code], value);
  }
  const entries: Code = from === "record" ? call(names.builtIn("entriesOf"), value.code) : value.code;
  const isCopy: boolean = from !== "pairs" && keepsKeys && withoutNotes(conversion.value).kind === "assign";
  const map: Code = !isCopy
    ? helperCall(
        frame,
        "mapToMap",
        conversion,
        [callback(frame, key, "key"), callback(frame, conversion.value, "value"), entries],
        value,
      )
    : to === "map"
      ? call(js`new ${names.value(globalSymbol("Map"))}`, entries)
      : entries;
  return to === "map" ? map : viaField(frame, names.builtIn("recordOf"), { ...value, code: map }, false);
}

export function listMergeExpression(frame: Frame, merge: ListMerge, value: Value): Code {
  const body: Code = frame.express(merge.item, parameterValue("item", variable("known")));
  const args: Code[] = [
    value.current ?? "[]",
    callback(frame, merge.keys.to, "item"),
    value.code,
    callback(frame, merge.keys.from, "item"),
    arrow(["item", "known"], body),
  ];
  return helperCall(frame, "mergeList", merge, args, value);
}

/** Writes a call of a built-in that adds places to failures itself, or of its async twin if the conversion awaits. */
export function helperCall(
  { unit, converter }: Frame,
  name: string,
  conversion: Conversion,
  args: readonly Code[],
  value: Value,
): Code {
  const all: Code[] = [
    ...args,
    ...(collectsErrors(converter) ? [quote(value.from), quote(value.to), "true"] : placeArguments(value)),
  ];
  const isAwaited: boolean = isAsync(conversion, unit.plan.traits);
  return awaitIf(isAwaited, call(unit.names.builtIn(isAwaited ? `${name}Async` : name), ...all));
}
