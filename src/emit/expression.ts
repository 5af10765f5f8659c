import type { Conversion, Converter, TypeTest } from "../model/plan.js";
import { canThrow, isAsync, keepsReferences } from "../model/walk.js";
import { absentExpression } from "./absence.js";
import { type Call, callback, detached, invoke } from "./calls.js";
import { type Code, js, variable } from "./code.js";
import { keyedExpression, listExpression, listMergeExpression } from "./collections.js";
import { collectsErrors } from "./collector.js";
import { partValue } from "./fields.js";
import { entry } from "./file-names.js";
import { type Frame, isPlacedAgain, placeArguments, type Unit, type Value, viaField, withStable } from "./frame.js";
import { keptExpression, keptItems } from "./kept.js";
import { arrow, call, conditional, objectLiteral, operand, operation } from "./layout.js";
import { mergeExpression } from "./update.js";
import { isOneLiteral, literalOf } from "./object.js";
import { tupleExpression } from "./tuple.js";

export function frameFor(unit: Unit, converter: Converter): Frame {
  const frame: Frame = { unit, converter, express: (conversion, value) => express(frame, conversion, value) };
  return frame;
}

function express(frame: Frame, conversion: Conversion, value: Value): Code {
  const { names } = frame.unit;
  switch (conversion.kind) {
    case "assign":
      return value.code;
    case "constant":
      return names.constant(conversion.value);
    case "incomplete":
      return call(names.builtIn("failIncomplete"), ...placeArguments(value));
    case "cast":
      return operation(
        "as",
        operand(value.code),
        ...(conversion.through ? [conversion.through] : []),
        names.type(conversion.to),
      );
    case "absent":
      return absentExpression(frame, conversion, value);
    case "kept":
      return keptExpression(frame, conversion, value);
    case "sequence": {
      const { first, second } = conversion;
      const write = (own: Value): Code =>
        express(frame, second, { ...own, code: express(frame, first, own), stable: false });
      if (![first, second].every((step) => isPlacedAgain(frame, step, value))) return write(value);
      return withStable(frame, { ...value, stable: false }, isAsync(conversion, frame.unit.plan.traits), write);
    }
    case "when":
      return withStable(frame, value, isAsync(conversion, frame.unit.plan.traits), (own) =>
        typeTestExpression(frame, conversion, own),
      );
    case "list":
      return keptItems(frame, conversion, value) ?? listExpression(frame, conversion, value);
    case "keyed":
      return keyedExpression(frame, conversion, value);
    case "merge":
      return mergeExpression(frame, conversion, value);
    case "merge-list":
      return listMergeExpression(frame, conversion, value);
    case "pick":
      return express(frame, conversion.inner, partValue(frame, value, conversion.steps));
    case "promise":
      return call(
        names.builtIn("mapPromise"),
        callback(frame, conversion.value, "value"),
        value.code,
        ...placeArguments(value),
      );
    case "wrap":
      return objectLiteral([entry(conversion.name, value.code)], true);
    case "problem":
      if (conversion.inner === undefined)
        throw new Error(`cannot write a plan that failed: ${conversion.diagnostic.message}`);
      return express(frame, conversion.inner, value);
    case "converter":
      return inlined(frame, conversion.converter, value) ?? callExpression(frame, conversion, value);
    case "built-in":
    case "function":
    case "construct":
    case "copy":
      return callExpression(frame, conversion, value);
  }
}

function typeTestExpression(frame: Frame, { type, absent, matching, otherwise }: TypeTest, value: Value): Code {
  const kinds = (["null", "undefined"] as const).filter((kind) => absent[kind]);
  const tests: Code[] = [js`typeof ${value.code} === "${type}"`, ...kinds.map((kind) => js`${value.code} === ${kind}`)];
  return conditional(operation("||", ...tests), express(frame, matching, value), express(frame, otherwise, value));
}

function callExpression(frame: Frame, conversion: Call, value: Value): Code {
  const { traits } = frame.unit.plan;
  if (!canThrow(conversion, traits) || placeArguments(value).length === 0) return invoke(frame, conversion, value.code);
  return viaField(
    frame,
    detached(frame, conversion) ?? arrow(["value"], invoke(frame, conversion, variable("value"))),
    value,
    isAsync(conversion, traits),
  );
}

/** A helper that one place needs, and that is one literal, is written in that place. */
function inlined(frame: Frame, converter: Converter, value: Value): Code | undefined {
  const { callers, cycle, throws } = frame.unit.traitsOf(converter);
  const { role, body } = converter;
  // In a callback a literal would lack the target's type, and its own literals would widen.
  if (
    role !== "helper" ||
    converter.hook !== undefined ||
    callers > 1 ||
    cycle !== undefined ||
    !value.stable ||
    value.inCallback ||
    keepsReferences(converter) ||
    (collectsErrors(converter) && throws)
  )
    return undefined;
  if (body.kind === "tuple") return tupleExpression(frame, body, converter.to.ref, value);
  return body.kind === "object" && isOneLiteral(body)
    ? literalOf(frame, body.fields, { ...value, current: undefined }, converter.to.ref, true)
    : undefined;
}
