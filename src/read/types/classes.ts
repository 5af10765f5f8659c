import type { ConversionFunction } from "../../model/function.js";
import type { ClassInfo, Field, Maker, Shape, Slot } from "../../model/shape.js";
import { memberOf, type SymbolRef } from "../../model/type-ref.js";
import { lazy } from "../../support/lazy.js";
import { declaredName, hasModifier, isReference, ts, typeArgumentsOf, unionParts } from "../compiler.js";
import { describeSignature, isOptional, isRest, signatureOf } from "../functions/signature.js";
import { type TypeContext, typeOf } from "./context.js";
import { fieldBase, isPublic } from "./members.js";

export function classInfo(context: TypeContext, type: ts.Type): ClassInfo {
  const staticSide: () => ts.Type = lazy(() => context.checker.getTypeOfSymbol(type.symbol));
  const symbol = (): SymbolRef | undefined => context.symbolRef(type.symbol, "value");
  return {
    abstract: hasModifier(type.symbol, ts.ModifierFlags.Abstract),
    symbol,
    constructors: lazy((): Maker[] =>
      staticSide()
        .getConstructSignatures()
        .filter(
          ({ declaration }) =>
            !declaration ||
            !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier),
        )
        .map((signature) => ({ parameters: parametersOf(context, type, signature, signature.getReturnType()) })),
    ),
    factories: lazy(() => factoriesOf(context, type, staticSide(), symbol())),
    exporters: lazy(() => exportersOf(context, type)),
    extends: (other: Shape): boolean => inherits(type, typeOf(other).getSymbol()),
  };
}

function inherits(type: ts.Type, ancestor: ts.Symbol | undefined): boolean {
  return ((isReference(type) ? type.target : type).getBaseTypes() ?? []).some(
    (base) => base.getSymbol() === ancestor || inherits(base, ancestor),
  );
}

function factoriesOf(context: TypeContext, type: ts.Type, staticSide: ts.Type, owner: SymbolRef | undefined): Maker[] {
  if (owner === undefined) return [];
  return methodsOf(context, staticSide).flatMap(([method, signatures]): Maker[] =>
    signatures.flatMap((signature: ts.Signature): Maker[] => {
      const name: string = `${declaredName(type.symbol)}.${method.name}`;
      const factory = describeSignature(context, signature, {
        name,
        symbol: memberOf(owner, method.name),
        overloads: signatures,
        isMethod: true,
      });
      const returned: ts.Type = signatureOf(factory).value;
      if (returned.getSymbol() !== type.symbol) return [];
      return [{ factory, parameters: parametersOf(context, type, signature, returned) }];
    }),
  );
}

function exportersOf(context: TypeContext, type: ts.Type): ConversionFunction[] {
  return methodsOf(context, type)
    .filter(([method]) => /^to\p{Lu}/u.test(method.name))
    .flatMap(([method, signatures]) =>
      signatures
        .filter(({ parameters }) => parameters.every((parameter) => isOptional(context, parameter)))
        .slice(0, 1)
        .map((signature) =>
          describeSignature(context, signature, {
            name: method.name,
            symbol: undefined,
            overloads: [],
            isMethod: true,
          }),
        ),
    );
}

function methodsOf({ checker }: TypeContext, type: ts.Type): [ts.Symbol, readonly ts.Signature[]][] {
  return checker
    .getPropertiesOfType(type)
    .filter((property) => isPublic(property) && !(property.flags & ts.SymbolFlags.Prototype))
    .map((property) => [property, checker.getTypeOfSymbol(property).getCallSignatures()]);
}

/** `generic` is what the signature returns, with its own type parameters where `type` has arguments. */
function parametersOf(context: TypeContext, type: ts.Type, signature: ts.Signature, generic: ts.Type): Field[] {
  const { checker } = context;
  const actual: readonly ts.Type[] = typeArgumentsOf(checker, type);
  const bindings = new Map(
    typeArgumentsOf(checker, generic).map((parameter, index) => [parameter, actual[index] ?? parameter]),
  );
  return signature.parameters
    .filter((parameter) => !isRest(parameter))
    .map((parameter: ts.Symbol): Field => {
      const optional: boolean = isOptional(context, parameter);
      const slot = (): Slot => {
        const declared: ts.Type = checker.getTypeOfSymbol(parameter);
        const own: Slot = context.slotOf(
          signature.typeParameters ? substitute(context, declared, bindings, type, generic) : declared,
        );
        return optional ? { ...own, undefinable: true } : own;
      };
      const node: ts.Declaration | undefined = parameter.valueDeclaration;
      const initialized: boolean = node !== undefined && ts.isParameter(node) && node.initializer !== undefined;
      return {
        ...fieldBase(context, type, parameter),
        optional,
        read: "none",
        write: "property",
        initialized,
        slot: lazy(slot),
      };
    });
}

/** The checker cannot be asked to instantiate a type, but it has done so for each of the instance's properties. */
function substitute(
  context: TypeContext,
  declared: ts.Type,
  bindings: ReadonlyMap<ts.Type, ts.Type>,
  type: ts.Type,
  generic: ts.Type,
): ts.Type {
  const { checker } = context;
  const bound: ts.Type | undefined = bindings.get(declared);
  if (bound !== undefined) return bound;
  const again = (part: ts.Type): ts.Type => substitute(context, part, bindings, type, generic);
  if (declared.isUnion()) return checker.getUnionType(unionParts(declared).map(again));
  const [item]: readonly ts.Type[] = checker.isArrayType(declared) ? typeArgumentsOf(checker, declared) : [];
  if (item !== undefined) return checker.createArrayType(again(item));
  const twin = checker.getPropertiesOfType(generic).find((property) => checker.getTypeOfSymbol(property) === declared);
  const instantiated =
    twin && checker.getPropertiesOfType(type).find(({ escapedName }) => escapedName === twin.escapedName);
  return instantiated === undefined ? declared : checker.getTypeOfSymbol(instantiated);
}
