import type { ConversionFunction } from "../model/function.js";
import type { CallArgument, Conversion, Converter, ConverterCall, FunctionCall, Traits } from "../model/plan.js";
import { callbacksOf } from "../model/reading.js";
import { pathStep, quote, type TypeRef } from "../model/type-ref.js";
import { keepsReferences, withoutNotes } from "../model/walk.js";
import { type Code, js, variable } from "./code.js";
import { CHANGES, CONTEXT, type Frame, parameterValue, SEEN, type Unit } from "./frame.js";
import { arrayLiteral, arrow, awaitIf, call, operand } from "./layout.js";
import { inOrder, ownTypeArguments } from "./signature.js";

/** A conversion that is one call. */
export type Call = Extract<Conversion, { kind: "built-in" | "function" | "converter" | "construct" | "copy" }>;

/** Writes the call, with this code as its argument. */
export function invoke(frame: Frame, conversion: Call, argument: Code): Code {
  const { names } = frame.unit;
  switch (conversion.kind) {
    case "built-in": {
      const callee: Code = js`${names.builtIn(conversion.name)}${names.typeArguments(conversion.typeArguments)}`;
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
      return call(js`new ${names.value(conversion.symbol)}`, argument);
    case "copy":
      return call(
        names.builtIn(conversion.declared.length === 0 ? "deepCopy" : "deepCopyAs"),
        argument,
        ...(conversion.declared.length === 0 ? [] : [arrayLiteral(conversion.declared.map(quote))]),
        String(conversion.maxDepth),
        ...(conversion.keepsReferences ? [SEEN] : []),
      );
  }
}

/** The function itself, where the call passes nothing else and needs no unwrapping. */
export function detached(frame: Frame, conversion: Conversion): Code | undefined {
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
export function callback(
  frame: Frame,
  conversion: Conversion,
  parameter: string,
  type?: () => Code,
  current?: Code,
): Code {
  return (
    detached(frame, withoutNotes(conversion)) ??
    arrow([parameter], frame.express(conversion, parameterValue(parameter, current)), type)
  );
}

/** Writes the arguments before the context. `value` is the code of the value that is converted. */
export function argumentCodes(frame: Frame, { args = [{ kind: "value" }] }: FunctionCall, value: Code): Code[] {
  return args.map((argument: CallArgument): Code => {
    switch (argument.kind) {
      case "value":
        return value;
      case "source":
        return js`${operand(value)}${pathStep(argument.name)}`;
      case "constant":
        return frame.unit.names.constant(argument.value);
      case "local":
        return frame.unit.names.value(argument.symbol);
      case "callback":
        return callback(frame, argument.conversion, "item");
    }
  });
}

export function contextArgument({ context }: FunctionCall): Code[] {
  return context === undefined ? [] : [CONTEXT];
}

/** Writes the call, awaited and unwrapped. For a method of the value, the first argument is that value. */
export function invokeFunction(
  { unit: { names } }: Frame,
  fn: ConversionFunction,
  args: readonly Code[],
  typeArguments?: readonly TypeRef[],
): Code {
  const called: Code =
    fn.symbol === undefined
      ? call(js`${operand(args[0] ?? "")}${pathStep(fn.name)}`, ...args.slice(1))
      : call(js`${names.value(fn.symbol)}${names.typeArguments(typeArguments)}`, ...args);
  const awaited: Code = awaitIf(fn.async, called);
  return fn.unwrappers.reduce((result: Code, unwrapper) => call(names.value(unwrapper), result), awaited);
}

export function invokeConverter(frame: Frame, { converter, instance }: ConverterCall, given: readonly Code[]): Code {
  const { unit } = frame;
  const { isGeneric } = unit.traitsOf(converter);
  const callbacks: Code[] =
    instance?.callbacks.map((conversion) => callback(frame, conversion, "item")) ??
    (isGeneric ? callbacksOf(converter.mapping).map(({ symbol }) => unit.names.value(symbol)) : []);
  const args: Code[] = [...given.slice(0, -1), ...inOrder(converter, given.at(-1) ?? "", callbacks)];
  const types: Code = instance ? unit.names.typeArguments(instance.typeArguments) : ownTypeArguments(unit, converter);
  const name: Code = js`${unit.calleeName(converter)}${types}`;
  const extra: Code[] = extraArguments(frame, converter);
  const called: Code =
    needsOnce(frame, converter) && !isGeneric
      ? call(
          unit.names.builtIn("once"),
          SEEN,
          name,
          ...args,
          extra.length === 0 ? name : arrow(["value"], call(name, variable("value"), ...extra)),
        )
      : call(name, ...args, ...extra);
  const awaited: Code = awaitIf(unit.traitsOf(converter).async, called);
  return returnsResult(unit, converter) ? call(unit.names.builtIn("unwrapResult"), awaited) : awaited;
}

/** The update's function itself, where it takes only the target, the value and the changes. */
export function detachedUpdate(frame: Frame, { converter }: ConverterCall): Code | undefined {
  const [first, ...others] = extraArguments(frame, converter);
  const isPlain: boolean = first === CHANGES && others.length === 0 && !frame.unit.traitsOf(converter).isGeneric;
  return isPlain ? frame.unit.calleeName(converter) : undefined;
}

/** What a converter takes after its value. Only inside its own file does it show the hidden ones. */
function extraArguments({ unit, converter: caller }: Frame, callee: Converter): Code[] {
  const [own, theirs]: [Traits, Traits] = [unit.traitsOf(caller), unit.traitsOf(callee)];
  const context: Code[] = theirs.context.length > 0 ? [CONTEXT] : [];
  if (!unit.isHere(callee)) return context;
  const depth: Code = theirs.cycle !== own.cycle ? "1" : js`${variable("depth")}${own.countsDepth ? " + 1" : ""}`;
  return [
    ...context,
    ...(callee.updates ? [CHANGES] : []),
    ...(theirs.tracksSeen ? [SEEN] : []),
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
