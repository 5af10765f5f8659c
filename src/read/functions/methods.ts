import { hasModifier } from "../../compiler/types.js";
import type { ConversionFunction } from "../../model/function.js";
import { memberOf, type SymbolRef } from "../../model/type-ref.js";
import { ts } from "../../compiler/compiler.js";
import type { TypeContext } from "../types/context.js";
import { describeSignature, isOptional } from "./signature.js";

export function isPublic(property: ts.Symbol): boolean {
  return (
    !String(property.escapedName).startsWith("__#") &&
    !hasModifier(property, ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}

/** Every signature of the public static methods of a class, which generated code reaches as `owner`. */
export function staticMethods(
  context: TypeContext,
  declared: ts.Symbol,
  className: string,
  owner: SymbolRef,
): ConversionFunction[] {
  return methodsOf(context, context.checker.getTypeOfSymbol(declared)).flatMap(([method, overloads]) =>
    overloads.map((signature) =>
      describeSignature(context, signature, {
        name: `${className}.${method.name}`,
        symbol: memberOf(owner, method.name),
        overloads,
        isMethod: true,
      }),
    ),
  );
}

/** The public methods of a value that can be called without arguments. */
export function valueMethods(context: TypeContext, type: ts.Type): ConversionFunction[] {
  return methodsOf(context, context.checker.getApparentType(type)).flatMap(([{ name }, signatures]) =>
    signatures
      .filter(({ parameters }) => parameters.every((parameter) => isOptional(context, parameter)))
      .slice(0, 1)
      .map((signature) =>
        describeSignature(context, signature, { name, symbol: undefined, overloads: [], isMethod: true }),
      ),
  );
}

function methodsOf({ checker }: TypeContext, type: ts.Type): [ts.Symbol, readonly ts.Signature[]][] {
  return checker
    .getPropertiesOfType(type)
    .filter((property) => isPublic(property) && !(property.flags & ts.SymbolFlags.Prototype))
    .filter(({ escapedName }) => !String(escapedName).startsWith("__@"))
    .map((property) => [property, checker.getTypeOfSymbol(property).getCallSignatures()]);
}
