import type { ConversionFunction } from "../model/function.js";
import type { CallArgument, Conversion, Converter, ConverterCall, FunctionCall, Traits } from "../model/plan.js";
import { callbacksOf } from "../model/reading.js";
import { pathStep, quote, type TypeRef } from "../model/type-ref.js";
import { keepsReferences, withoutNotes } from "../model/walk.js";
import { operand, parameterValue, type Frame, type Unit } from "./frame.js";
import { arrow, call } from "./layout.js";
import { inOrder, ownTypeArguments } from "./signature.js";

/** A conversion that is one call. */
export type Call = Extract<Conversion, { kind: "built-in" | "function" | "converter" | "construct" | "copy" }>;

/** Writes the call, with this code as its argument. */
export function invoke(frame: Frame, conversion: Call, argument: string): string {
  const { names } = frame.unit;
  switch (conversion.kind) {
    case "built-in": {
      const callee: string = names.builtIn(conversion.name) + names.typeArguments(conversion.typeArguments);
      return call(callee, argument, ...(conversion.args ?? []).map((arg) => names.constant(arg)));
    }
    case "function":
      return invokeFunction(
        frame,
        conversion.fn,
        [...argumentCodes(frame, conversion, argument), ...contextArgument(conversion)],
        conversion.typeArguments,
      );
    case "converter":
      return invokeConverter(frame, conversion, [argument]);
    case "construct":
      return call(`new ${names.value(conversion.symbol)}`, argument);
    case "copy":
      return call(
        names.builtIn(conversion.declared.length === 0 ? "deepCopy" : "deepCopyAs"),
        argument,
        ...(conversion.declared.length === 0 ? [] : [`[${conversion.declared.map(quote).join(", ")}]`]),
        String(conversion.maxDepth),
        ...(conversion.keepsReferences ? ["seen"] : []),
      );
  }
}

/** The function itself, where the call passes nothing else and needs no unwrapping. */
export function detached(frame: Frame, conversion: Conversion): string | undefined {
  const { unit } = frame;
  if (conversion.kind === "built-in") {
    return conversion.args?.length || conversion.typeArguments ? undefined : unit.names.builtIn(conversion.name);
  }
  if (conversion.kind === "function") {
    const { fn, context, args = [] } = conversion;
    return fn.detachable &&
      args.every(({ kind }) => kind === "value") &&
      fn.unwrappers.length === 0 &&
      context === undefined &&
      fn.symbol !== undefined
      ? unit.names.value(fn.symbol)
      : undefined;
  }
  if (conversion.kind !== "converter") return undefined;
  const { converter } = conversion;
  const isPlain: boolean =
    !unit.traitsOf(converter).isGeneric &&
    extraArguments(frame, converter).length === 0 &&
    !returnsResult(unit, converter) &&
    !needsOnce(frame, converter);
  return isPlain ? unit.calleeName(converter) : undefined;
}

/** Writes a function of one parameter that does the conversion. */
export function callback(frame: Frame, conversion: Conversion, parameter: string, type?: () => string): string {
  return (
    detached(frame, withoutNotes(conversion)) ??
    arrow(parameter, frame.express(conversion, parameterValue(parameter)), type)
  );
}

/** Writes the arguments before the context. `value` is the code of the value that is converted. */
export function argumentCodes(frame: Frame, { args = [{ kind: "value" }] }: FunctionCall, value: string): string[] {
  return args.map((argument: CallArgument): string => {
    switch (argument.kind) {
      case "value":
        return value;
      case "source":
        return operand(value) + pathStep(argument.name);
      case "constant":
        return frame.unit.names.constant(argument.value);
      case "local":
        return frame.unit.names.value(argument.symbol);
      case "callback":
        return callback(frame, argument.conversion, "item");
    }
  });
}

export function contextArgument({ context }: FunctionCall): string[] {
  return context === undefined ? [] : ["context"];
}

/** Writes the call, awaited and unwrapped. For a method of the value, the first argument is that value. */
export function invokeFunction(
  { unit: { names } }: Frame,
  fn: ConversionFunction,
  args: readonly string[],
  typeArguments?: readonly TypeRef[],
): string {
  const called: string =
    fn.symbol === undefined
      ? call(operand(args[0] ?? "") + pathStep(fn.name), ...args.slice(1))
      : call(names.value(fn.symbol) + names.typeArguments(typeArguments), ...args);
  const awaited: string = fn.async ? `await ${called}` : called;
  return fn.unwrappers.reduce((result: string, unwrapper) => call(names.value(unwrapper), result), awaited);
}

export function invokeConverter(
  frame: Frame,
  { converter, instance }: ConverterCall,
  given: readonly string[],
): string {
  const { unit } = frame;
  const { isGeneric } = unit.traitsOf(converter);
  const callbacks: string[] =
    instance?.callbacks.map((conversion) => callback(frame, conversion, "item")) ??
    (isGeneric ? callbacksOf(converter.mapping).map(({ symbol }) => unit.names.value(symbol)) : []);
  const args: string[] = [...given.slice(0, -1), ...inOrder(converter, given.at(-1) ?? "", callbacks)];
  const name: string =
    unit.calleeName(converter) +
    (instance ? unit.names.typeArguments(instance.typeArguments) : ownTypeArguments(unit, converter));
  const extra: string[] = extraArguments(frame, converter);
  const called: string =
    needsOnce(frame, converter) && !isGeneric
      ? call(
          unit.names.builtIn("once"),
          "seen",
          name,
          ...args,
          extra.length === 0 ? name : arrow("value", call(name, "value", ...extra)),
        )
      : call(name, ...args, ...extra);
  const awaited: string = unit.traitsOf(converter).async ? `await ${called}` : called;
  return returnsResult(unit, converter) ? call(unit.names.builtIn("unwrapResult"), awaited) : awaited;
}

/** What a converter takes after its value. Only inside its own file does it show the hidden ones. */
function extraArguments({ unit, converter: caller }: Frame, callee: Converter): string[] {
  const [own, theirs]: [Traits, Traits] = [unit.traitsOf(caller), unit.traitsOf(callee)];
  const context: string[] = theirs.context.length > 0 ? ["context"] : [];
  if (!unit.isHere(callee)) return context;
  const depth: string = theirs.cycle !== own.cycle ? "1" : own.countsDepth ? "depth + 1" : "depth";
  return [
    ...context,
    ...(callee.updates ? ["changes"] : []),
    ...(theirs.tracksSeen ? ["seen"] : []),
    ...(theirs.cycle === undefined ? [] : [depth]),
  ];
}

function returnsResult(unit: Unit, converter: Converter): boolean {
  return !unit.isHere(converter) && converter.mapping.options.errors === "result";
}

/** With `cycles: preserve`, another mapping's converter must not make two objects of one. */
function needsOnce({ unit, converter: caller }: Frame, callee: Converter): boolean {
  const wantsIt: boolean = caller.mapping.options.cycles === "preserve" && unit.traitsOf(caller).tracksSeen;
  return (
    wantsIt &&
    callee.role === "root" &&
    !callee.updates &&
    callee.body.kind === "object" &&
    !(unit.isHere(callee) && keepsReferences(callee))
  );
}
