import { ts } from "../../compiler/compiler.js";
import { type Checker, instantiateCall } from "../../compiler/internals.js";
import { unionParts } from "../../compiler/types.js";
import type { Mapping } from "../../model/config.js";
import { placeKey, type Report } from "../../model/diagnostic.js";
import { type ConversionFunction, type FunctionSource, namedIn } from "../../model/function.js";
import type { SymbolRef } from "../../model/type-ref.js";
import { tupleKey } from "../../support/key.js";
import { cached, isDefined } from "../../support/collections.js";
import { nearest, respelling, withSuggestion } from "../../model/suggest.js";
import type { TypeContext } from "../types/context.js";
import { pickedWhere, type SignatureInfo, signatureOf } from "./signature.js";

// The functions that `unwrap` names make a project's own result type count as the value that it holds.

/** A result that holds results without end is no value. */
const MAX_LAYERS: number = 8;

/** Rules tell functions apart by identity, so each reading is made once. */
const readings: WeakMap<ConversionFunction, Map<string, ConversionFunction[]>> = new WeakMap();

interface Opened {
  readonly value: ts.Type;
  readonly by: readonly SymbolRef[];
}

/** Returns the functions that a mapping's `unwrap` names, and reports each name that is no such function. */
export function unwrappersOf(
  { options, place }: Mapping,
  sources: readonly FunctionSource[],
  report: Report,
): ConversionFunction[] {
  return options.unwrap.flatMap(({ name, place: own }): ConversionFunction[] => {
    const named: ConversionFunction[] = namedIn(sources, name);
    const usable: ConversionFunction[] = named.filter(canUnwrap);
    if (usable.length > 0) return usable;
    const known: string[] = named.length > 0 ? [] : sources.flatMap(({ functions }) => functions.map((fn) => fn.name));
    report({
      code: "bad-config",
      severity: "error",
      message: `unwrap names ${name}, which ${named.length > 0 ? "does not take a result type to its value" : "is no function of a --cf source"}`,
      place: own ?? place,
      help: withSuggestion(name, known, "export a function such as <T>(result: Outcome<T>): T from a --cf source"),
      remedies: respelling(own, name, nearest(name, known)),
    });
    return [];
  });
}

/** Puts before each function that returns a result type a reading of it that returns the value. */
export function withUnwrapped(
  context: TypeContext,
  functions: readonly ConversionFunction[],
  unwrappers: readonly ConversionFunction[],
): readonly ConversionFunction[] {
  if (unwrappers.length === 0) return functions;
  const key: string = tupleKey(...unwrappers.map(({ place }) => placeKey(place)));
  return functions.flatMap((fn): ConversionFunction[] => {
    const known: Map<string, ConversionFunction[]> = readings.get(fn) ?? new Map();
    readings.set(fn, known);
    return cached(known, key, () => [unwrapped(context, fn, unwrappers), fn].filter(isDefined));
  });
}

function canUnwrap(fn: ConversionFunction): boolean {
  const {
    signature,
    parameters: [parameter],
  } = signatureOf(fn);
  return (
    fn.arity === 1 &&
    !fn.async &&
    fn.unwrappers.length === 0 &&
    signature.typeParameters !== undefined &&
    parameter !== undefined &&
    !(parameter.flags & (ts.TypeFlags.TypeParameter | ts.TypeFlags.Any | ts.TypeFlags.Unknown))
  );
}

function unwrapped(
  context: TypeContext,
  fn: ConversionFunction,
  unwrappers: readonly ConversionFunction[],
): ConversionFunction | undefined {
  const open = (result: ts.Type): Opened => opened(context.checker, { value: result, by: [] }, unwrappers);
  const { value, by } = open(signatureOf(fn).value);
  if (by.length === 0) return undefined;
  const info: SignatureInfo = {
    ...signatureOf(fn),
    value,
    unwrapping: { wrapped: fn, open: (result) => open(result).value },
  };
  return {
    ...fn,
    handle: info,
    unwrappers: [...fn.unwrappers, ...by],
    picked: fn.picked === "never" ? "never" : pickedWhere(context, info),
  };
}

function opened(checker: Checker, result: Opened, unwrappers: readonly ConversionFunction[]): Opened {
  const { value, by } = result;
  const isObject: boolean = unionParts(value).some(
    ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection),
  );
  if (!isObject || by.length >= MAX_LAYERS) return result;
  for (const unwrapper of unwrappers) {
    const instance: ts.Signature = instantiateCall(checker, signatureOf(unwrapper).signature, [value]);
    const [parameter] = instance.parameters;
    const fits: boolean =
      parameter !== undefined && checker.isTypeAssignableTo(value, checker.getTypeOfSymbol(parameter));
    if (fits && unwrapper.symbol !== undefined)
      return opened(checker, { value: instance.getReturnType(), by: [...by, unwrapper.symbol] }, unwrappers);
  }
  return result;
}
