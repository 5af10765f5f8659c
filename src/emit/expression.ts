import type { Conversion, Converter, Merge, Renewal, TypeTest } from "../model/plan.js";
import { quote } from "../model/type-ref.js";
import { canThrow, isAsync, keepsReferences } from "../model/walk.js";
import { absentExpression } from "./absence.js";
import { type Call, callback, detached, invoke, invokeConverter } from "./calls.js";
import { keyedExpression, listExpression, listMergeExpression } from "./collections.js";
import { collectsErrors } from "./collector.js";
import { partValue } from "./fields.js";
import { entry } from "./file-names.js";
import {
  type Frame,
  operand,
  parameterValue,
  placeArguments,
  type Unit,
  type Value,
  viaField,
  withStable,
} from "./frame.js";
import { arrow, call, conditional, objectLiteral } from "./layout.js";
import { isOneLiteral, literalOf } from "./object.js";
import { tupleExpression } from "./tuple.js";

export function frameFor(unit: Unit, converter: Converter): Frame {
  const frame: Frame = { unit, converter, express: (conversion, value) => express(frame, conversion, value) };
  return frame;
}

function express(frame: Frame, conversion: Conversion, value: Value): string {
  const { names } = frame.unit;
  switch (conversion.kind) {
    case "assign":
      return value.code;
    case "constant":
      return names.constant(conversion.value);
    case "incomplete":
      return call(names.builtIn("failIncomplete"), ...placeArguments(value));
    case "cast":
      return [
        operand(value.code),
        ...(conversion.through === undefined ? [] : [conversion.through]),
        names.type(conversion.to),
      ].join(" as ");
    case "absent":
      return absentExpression(frame, conversion.absence, conversion.present, value);
    case "sequence":
      return express(frame, conversion.second, {
        ...value,
        code: express(frame, conversion.first, value),
        stable: false,
      });
    case "when":
      return withStable(frame, value, isAsync(conversion, frame.unit.plan.traits), (own) =>
        typeTestExpression(frame, conversion, own),
      );
    case "list":
      return listExpression(frame, conversion, value);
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

function typeTestExpression(frame: Frame, { type, absent, matching, otherwise }: TypeTest, value: Value): string {
  const kinds = (["null", "undefined"] as const).filter((kind) => absent[kind]);
  const tests: string[] = [`typeof ${value.code} === "${type}"`, ...kinds.map((kind) => `${value.code} === ${kind}`)];
  return conditional(tests.join(" || "), express(frame, matching, value), express(frame, otherwise, value));
}

function callExpression(frame: Frame, conversion: Call, value: Value): string {
  const { traits } = frame.unit.plan;
  if (!canThrow(conversion, traits) || placeArguments(value).length === 0) return invoke(frame, conversion, value.code);
  return viaField(
    frame,
    detached(frame, conversion) ?? arrow("value", invoke(frame, conversion, "value")),
    value,
    isAsync(conversion, traits),
  );
}

/** A helper that one place needs, and that is one literal, is written in that place. */
function inlined(frame: Frame, converter: Converter, value: Value): string | undefined {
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
    ? literalOf(frame, body.fields, { ...value, current: undefined }, true)
    : undefined;
}

function renewed(frame: Frame, { fixed, make }: Renewal, merged: string): string {
  const { names, plan } = frame.unit;
  const args: string[] = ["changes", merged, `[${fixed.map(quote).join(", ")}]`, callback(frame, make, "values")];
  return isAsync(make, plan.traits)
    ? `await ${call(names.builtIn("renewAsync"), ...args)}`
    : call(names.builtIn("renew"), ...args);
}

function mergeExpression(frame: Frame, merge: Merge, value: Value): string {
  const { plan } = frame.unit;
  const { update, missing, renewal } = merge;
  const current: string = value.current ?? "target";
  const write = (source: Value): string => {
    // A test does not narrow the result of a getter method.
    const known: string = current.endsWith("()") ? call(frame.unit.names.builtIn("required"), current) : current;
    const merged: string = invokeConverter(frame, update, [known, source.code]);
    const result: string = renewal === undefined ? merged : renewed(frame, renewal, merged);
    return conditional(`${current} == null`, express(frame, missing, source), result);
  };
  if (value.stable && (!canThrow(merge, plan.traits) || placeArguments(value).length === 0)) return write(value);
  return viaField(frame, arrow("value", write(parameterValue("value"))), value, isAsync(merge, plan.traits));
}
