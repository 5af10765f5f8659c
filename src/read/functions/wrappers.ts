import type { ConversionFunction } from "../../model/function.js";
import { type Checker, isReference, ts, unionParts } from "../compiler.js";
import { isLibrarySymbol } from "../types/naming.js";

/** A return type without the promise and the failure around it. */
export interface Unwrapped {
  readonly value: ts.Type;
  readonly async: boolean;
  readonly failure: ConversionFunction["failure"];
}

export function unwrap(checker: Checker, returned: ts.Type): Unwrapped {
  const async: boolean = unionParts(returned).some((part) => isThenable(checker, part));
  const awaited: ts.Type = async ? withoutAwaited(checker, checker.getAwaitedType(returned) ?? returned) : returned;
  const parts: readonly ts.Type[] = unionParts(awaited);
  const valueIn = (success: ts.Type | undefined): ts.Type | undefined => propertyType(checker, success, "value");

  const neverthrow = parts.every((part) => part.getProperty("isErr"))
    ? valueIn(parts.find((part) => part.getProperty("value")))
    : undefined;
  if (neverthrow !== undefined) return { value: neverthrow, async, failure: "neverthrow" };

  const flags = parts.map((part) => propertyType(checker, part, "ok")).map((ok) => ok && checker.typeToString(ok));
  const isTagged: boolean = flags.includes("false") && flags.filter((flag) => flag !== "false").join() === "true";
  const tagged: ts.Type | undefined = isTagged ? valueIn(parts[flags.indexOf("true")]) : undefined;
  if (tagged !== undefined) return { value: tagged, async, failure: "tagged" };

  const values: ts.Type[] = parts.filter((part) => !isError(part));
  if (values.length === 0 || values.length === parts.length) return { value: awaited, async, failure: "none" };
  return { value: checker.getUnionType(values), async, failure: "error" };
}

function isThenable(checker: Checker, type: ts.Type): boolean {
  return (propertyType(checker, type, "then")?.getCallSignatures().length ?? 0) > 0;
}

/** For a type parameter the checker answers `Awaited<T>`. */
function withoutAwaited(checker: Checker, type: ts.Type): ts.Type {
  const strip = (part: ts.Type): ts.Type =>
    (part.aliasSymbol?.name === "Awaited" && part.aliasTypeArguments?.[0]) || part;
  return unionParts(type).every((part) => strip(part) === part)
    ? type
    : checker.getUnionType(unionParts(type).map(strip));
}

function propertyType(checker: Checker, type: ts.Type | undefined, name: string): ts.Type | undefined {
  const property: ts.Symbol | undefined = type?.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

/** By descent, not by shape: a model may well have a `name` and a `message`. */
function isError(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.some(isError);
  if (type.getSymbol()?.name === "Error" && isLibrarySymbol(type.getSymbol())) return true;
  return ((isReference(type) ? type.target : type).getBaseTypes() ?? []).some(isError);
}
