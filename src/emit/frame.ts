import type { Conversion, Converter, Plan, Traits } from "../model/plan.js";
import { pathStep, quote } from "../model/type-ref.js";
import { canThrow, flatten } from "../model/walk.js";
import { type Code, variable } from "./code.js";
import type { FileNames } from "./file-names.js";
import { arrow, awaitIf, call } from "./layout.js";

export const FROM: Code = variable("from");
export const TARGET: Code = variable("target");
export const CONTEXT: Code = variable("context");
export const CHANGES: Code = variable("changes");
export const SEEN: Code = variable("seen");

/** The file that is being written. */
export interface Unit {
  readonly plan: Plan;
  readonly names: FileNames;
  traitsOf(converter: Converter): Traits;
  isHere(converter: Converter): boolean;
  /** The function to call: its worker if it has one here, else its export. A helper is written once it is asked for. */
  calleeName(converter: Converter): string;
}

/** The function that is being written. */
export interface Frame {
  readonly unit: Unit;
  readonly converter: Converter;
  express(conversion: Conversion, value: Value): Code;
}

/** An expression to convert, and its places for an error. Inside a callback they are empty, as the caller adds them. */
export interface Value {
  readonly code: Code;
  /** It may be repeated, and a test narrows its type. */
  readonly stable: boolean;
  readonly from: string;
  readonly to: string;
  readonly inCallback?: boolean | undefined;
  /** In an update: what the target now holds here. */
  readonly current?: Code | undefined;
  /** In a reader, whose `code` holds only the keys that it looked for: the data as it came. */
  readonly data?: Code | undefined;
}

export function parameterValue(name: string, current?: Code): Value {
  return { code: variable(name), stable: true, from: "", to: "", inCallback: true, current, data: undefined };
}

/** The built-ins take the target's place to be the source's, unless they are given both. */
export function placeArguments({ from, to }: Pick<Value, "from" | "to">): string[] {
  return from !== to ? [quote(from), quote(to)] : from === "" ? [] : [quote(from)];
}

export function below(
  value: Value,
  code: Code,
  fromSteps: readonly (string | number)[],
  toSteps: readonly (string | number)[],
): Value {
  return {
    ...value,
    code,
    from: value.from + fromSteps.map(pathStep).join(""),
    to: value.to + toSteps.map(pathStep).join(""),
  };
}

/** Calls `callback` with the value, so that what it throws is reported at the value's places. */
export function viaField({ unit: { names } }: Frame, callback: Code, value: Value, isAsync: boolean): Code {
  return awaitIf(
    isAsync,
    call(names.builtIn(isAsync ? "fieldAsync" : "field"), callback, value.code, ...placeArguments(value)),
  );
}

/** Writes code that uses its value more than once. */
export function withStable(frame: Frame, value: Value, isAsync: boolean, write: (value: Value) => Code): Code {
  return value.stable
    ? write(value)
    : viaField(frame, arrow(["value"], write(parameterValue("value", value.current))), value, isAsync);
}

/** Whether it names the value's places where one call around it could. A promise fails too late for such a call. */
export function isPlacedAgain({ unit }: Frame, conversion: Conversion, value: Value): boolean {
  const isLate: boolean = flatten(conversion).some(({ kind }) => kind === "promise");
  return (
    placeArguments(value).length > 0 &&
    !isLate &&
    (conversion.kind === "when" || canThrow(conversion, unit.plan.traits))
  );
}
