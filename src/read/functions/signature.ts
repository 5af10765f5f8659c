import type { Checker } from "../../compiler/internals.js";
import { placeOfNode } from "../../compiler/types.js";
import type { SideName } from "../../model/config.js";
import type { ConversionFunction } from "../../model/function.js";
import type { SymbolRef, TypeRef } from "../../model/type-ref.js";
import { ts } from "../../compiler/compiler.js";
import { isDefined } from "../../support/collections.js";
import type { TypeContext } from "../types/context.js";
import { contextRef } from "./context-parameter.js";
import { fieldsReadOf } from "./fields-read.js";
import { holdsTypeParameter } from "./unify.js";
import { readingsOf, type Unwrapped } from "./wrappers.js";

/** What the oracle keeps of a function. */
export interface SignatureInfo {
  readonly signature: ts.Signature;
  readonly parameters: readonly ts.Type[];
  /** What it returns, without the promise and the failure. */
  readonly value: ts.Type;
  /** The overloads that the compiler tries first. */
  readonly earlier: readonly ts.Signature[];
  /** Set if functions of `unwrap` take the value out: the function without them, and how they change its result. */
  readonly unwrapping?: { readonly wrapped: ConversionFunction; open(result: ts.Type): ts.Type };
}

export interface Callee {
  readonly name: string;
  readonly symbol: SymbolRef | undefined;
  readonly overloads: readonly ts.Signature[];
  readonly isMethod: boolean;
}

export function signatureOf(fn: ConversionFunction): SignatureInfo {
  return fn.handle as SignatureInfo;
}

export function isRest({ valueDeclaration: node }: ts.Symbol): boolean {
  return node !== undefined && ts.isParameter(node) && node.dotDotDotToken !== undefined;
}

export function isOptional({ checker }: TypeContext, parameter: ts.Symbol): boolean {
  const node: ts.Declaration | undefined = parameter.valueDeclaration;
  return isRest(parameter) || (node !== undefined && ts.isParameter(node) && checker.isOptionalParameter(node));
}

/** Describes the signature once for each way to read its return type. */
export function describeReadings(context: TypeContext, signature: ts.Signature, callee: Callee): ConversionFunction[] {
  const all: ConversionFunction[] = readingsOf(context.checker, signature.getReturnType()).map((reading) =>
    describeSignature(context, signature, callee, reading),
  );
  return all[0]?.picked === "never" ? all.map((fn) => ({ ...fn, picked: "never" })) : all;
}

export function describeSignature(
  context: TypeContext,
  signature: ts.Signature,
  callee: Callee,
  { value, async, unwrapper }: Unwrapped = readingsOf(context.checker, signature.getReturnType())[0],
): ConversionFunction {
  const { checker } = context;
  const own: ts.Symbol[] = signature.parameters.filter((parameter) => !isRest(parameter));
  const parameters: ts.Type[] = own.map((parameter, index) => {
    const type: ts.Type = checker.getTypeOfSymbol(parameter);
    return index === 0 && isOptional(context, parameter)
      ? checker.getUnionType([type, checker.getUndefinedType()])
      : type;
  });
  const earlier: readonly ts.Signature[] = callee.overloads.slice(0, Math.max(callee.overloads.indexOf(signature), 0));
  const info: SignatureInfo = { signature, parameters, value, earlier };
  const required: number = own.filter((parameter) => !isOptional(context, parameter)).length;
  return {
    name: callee.name,
    handle: info,
    symbol: callee.symbol,
    arity: Math.max(required, Math.min(own.length, 1)),
    parameterCount: own.length,
    callbackCount: callbackTypes(checker, signature, parameters.slice(0, required)).length,
    detachable: !callee.isMethod && callee.overloads.length === 1 && signature.typeParameters === undefined,
    async,
    unwrappers: unwrapper === undefined ? [] : [unwrapper],
    picked: pickedWhere(context, info),
    place:
      signature.declaration &&
      placeOfNode(
        ts.isVariableDeclaration(signature.declaration.parent) ? signature.declaration.parent : signature.declaration,
      ),
    text: (): string => `${callee.name}${checker.signatureToString(signature)}`,
    fieldsRead: (position: number): readonly string[] | undefined => fieldsReadOf(signature.declaration, position),
    context: (position: number): TypeRef | undefined =>
      position < required ? contextRef(context, signature, position, callee.symbol, callee.overloads) : undefined,
  };
}

/** Returns the `A` and `B` of each parameter after the first, if all of those are `(value: A) => B`. */
export function callbackTypes(
  checker: Checker,
  { typeParameters = [] }: ts.Signature,
  parameters: readonly ts.Type[],
): Record<SideName, ts.Type>[] {
  const pairs = parameters.slice(1).map((parameter): Record<SideName, ts.Type> | undefined => {
    const [signature] = parameter.getCallSignatures();
    const [first] = signature?.parameters ?? [];
    const [from, to] = [first && checker.getTypeOfSymbol(first), signature?.getReturnType()];
    return from && to && typeParameters.includes(from) && typeParameters.includes(to) ? { from, to } : undefined;
  });
  return pairs.every(isDefined) ? pairs : [];
}

export function pickedWhere(
  context: TypeContext,
  { signature, parameters, value }: SignatureInfo,
): ConversionFunction["picked"] {
  const { checker } = context;
  const [parameter]: readonly ts.Type[] = parameters;
  if (parameter === undefined) return "anywhere";
  // A type guard asks about a value, and does not turn it into a boolean.
  if (signature.declaration?.type?.kind === ts.SyntaxKind.TypePredicate) return "never";
  const bare = (type: ts.Type): ts.Type => {
    if (!type.isUnion()) return type;
    return checker.getUnionType(
      type.types.filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined))),
    );
  };
  const isUnconstrained = (type: ts.Type): boolean => {
    if (!signature.typeParameters?.includes(type)) return false;
    const constraint: ts.Type | undefined = checker.getBaseConstraintOfType(type);
    return constraint === undefined || (constraint.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any)) !== 0;
  };
  const [takes, gives] = [bare(parameter), bare(value)];
  if (takes === gives || (isUnconstrained(gives) && !holdsTypeParameter(checker, takes, [gives]))) return "never";
  if (gives.flags & (ts.TypeFlags.Void | ts.TypeFlags.Never | ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return "never";
  return takes.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any) || isUnconstrained(takes) ? "untyped" : "anywhere";
}
