import type { Checker } from "../../compiler/internals.js";
import { isStandardSymbol } from "../../compiler/standard.js";
import { baseTypesOf, propertyType, unionParts } from "../../compiler/types.js";
import type { ResultReading } from "../../libraries/library.js";
import type { SymbolRef } from "../../model/type-ref.js";
import { builtInSymbol } from "../../model/type-ref.js";
import { isDefined } from "../../support/collections.js";
import { ts } from "../../compiler/compiler.js";
import { askLibraries } from "../libraries.js";

/** A return type without the promise and the failure around it. */
export interface Unwrapped {
  readonly value: ts.Type;
  readonly async: boolean;
  readonly unwrapper?: SymbolRef | undefined;
}

/** The ways to read a return type, the barest first. The others serve a target that is itself a result or a promise. */
export function readingsOf(checker: Checker, returned: ts.Type): [Unwrapped, ...Unwrapped[]] {
  const async: boolean = unionParts(returned).some((part) => isThenable(checker, part));
  const awaited: ts.Type = async ? withoutAwaited(checker, checker.getAwaitedType(returned) ?? returned) : returned;
  const readings: [Unwrapped, ...Unwrapped[]] = [withoutFailure(checker, awaited, async)];
  if (readings[0].unwrapper !== undefined) readings.push({ value: awaited, async });
  if (async) readings.push({ value: returned, async: false });
  return readings;
}

function withoutFailure(checker: Checker, awaited: ts.Type, async: boolean): Unwrapped {
  const parts: readonly ts.Type[] = unionParts(awaited);
  const valueIn = (success: ts.Type | undefined): ts.Type | undefined => propertyType(checker, success, "value");

  const known: ResultReading | undefined = askLibraries((library) => library.result?.(checker, parts));
  if (known !== undefined)
    return { value: checker.getUnionType(known.values), async, unwrapper: builtInSymbol(known.unwrapper) };

  const flags = parts.map((part) => propertyType(checker, part, "ok")).map((ok) => ok && checker.typeToString(ok));
  const successes = parts.filter((_part, index) => flags[index] === "true").map(valueIn);
  const failures = parts.filter((part, index) => flags[index] === "false" && part.getProperty("error"));
  const isTagged: boolean =
    successes.length > 0 && failures.length > 0 && successes.length + failures.length === parts.length;
  if (isTagged && successes.every(isDefined))
    return { value: checker.getUnionType(successes), async, unwrapper: builtInSymbol("unwrapResult") };

  const values: ts.Type[] = parts.filter((part) => !isError(part));
  if (values.length === 0 || values.length === parts.length) return { value: awaited, async };
  return { value: checker.getUnionType(values), async, unwrapper: builtInSymbol("unwrapError") };
}

function isThenable(checker: Checker, type: ts.Type): boolean {
  return (propertyType(checker, type, "then")?.getCallSignatures().length ?? 0) > 0;
}

/** Turns `Awaited<T>`, which is the checker's answer for a type parameter, back into `T`. */
function withoutAwaited(checker: Checker, type: ts.Type): ts.Type {
  const strip = (part: ts.Type): ts.Type =>
    (part.aliasSymbol?.name === "Awaited" && part.aliasTypeArguments?.[0]) || part;
  return unionParts(type).every((part) => strip(part) === part)
    ? type
    : checker.getUnionType(unionParts(type).map(strip));
}

/** Whether the type extends `Error`. Its shape says nothing, as a model may well have a `name` and a `message`. */
function isError(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.some(isError);
  if (type.getSymbol()?.name === "Error" && isStandardSymbol(type.getSymbol())) return true;
  return baseTypesOf(type).some(isError);
}
