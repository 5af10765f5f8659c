import { ts } from "../../compiler/compiler.js";
import { baseTypesOf, declaredName, hasModifier, typeArgumentsOf, unionParts } from "../../compiler/types.js";
import type { ConversionFunction } from "../../model/function.js";
import type { ClassInfo, Field, Maker, Shape, Slot } from "../../model/shape.js";
import type { SymbolRef } from "../../model/type-ref.js";
import { cached, lazy } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import { fillsField, isComputedField } from "../functions/bodies.js";
import { staticMethods } from "../functions/methods.js";
import { isOptional, isRest, signatureOf } from "../functions/signature.js";
import { isSetThroughSuper } from "../functions/super-calls.js";
import { withUnwrapped } from "../functions/unwrap.js";
import { type TypeContext, typeOf } from "./context.js";
import { fieldBase } from "./members.js";

export function classInfo(context: TypeContext, type: ts.Type): ClassInfo {
  const signatures = (): readonly ts.Signature[] =>
    context.checker.getTypeOfSymbol(type.symbol).getConstructSignatures();
  const parameters = (signature: ts.Signature): Field[] =>
    parametersOf(context, type, signature, signature.getReturnType());
  const isPublic = ({ declaration }: ts.Signature): boolean =>
    !declaration || !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const constructors = lazy(() =>
    signatures()
      .filter(isPublic)
      .map((signature): Maker => ({ parameters: parameters(signature) })),
  );
  const statics = lazy(() => staticsOf(context, type));
  const isInstance = (result: ts.Type): boolean => result.getSymbol() === type.symbol;
  const makers: Map<ConversionFunction, Maker> = new Map();
  const makerFor = (fn: ConversionFunction): Maker => cached(makers, fn, () => makerOf(context, fn, type));
  const mayHoldInstance = (result: ts.Type): boolean =>
    isInstance(result) ||
    unionParts(result).some((part) =>
      (part.aliasTypeArguments ?? typeArgumentsOf(context.checker, part)).some(isInstance),
    );
  return {
    name: declaredName(type.symbol),
    abstract: hasModifier(type.symbol, ts.ModifierFlags.Abstract),
    isInPackage: (type.symbol.declarations ?? []).every((node) => isInPackage(node.getSourceFile().fileName)),
    symbol: (): SymbolRef | undefined => context.symbolRef(type.symbol, "value"),
    constructors,
    state: lazy(() => signatures().flatMap(parameters)),
    computes: (field: string): boolean => isComputedField(context.checker, type, field),
    factories: (unwrappers) =>
      withUnwrapped(context, statics(), unwrappers)
        .filter((fn) => isInstance(signatureOf(fn).value))
        .map(makerFor),
    possibleMakers: lazy(() => [
      ...constructors(),
      ...statics()
        .filter((fn) => mayHoldInstance(signatureOf(fn).value))
        .map(makerFor),
    ]),
    setsThroughSuper: (field: string): boolean => isSetThroughSuper(context.checker, type.symbol, field),
    extends: (other: Shape): boolean => inherits(type, typeOf(other).getSymbol()),
  };
}

/** The static methods of the type's class. Empty if generated code cannot reach one. */
export function staticsOf(context: TypeContext, type: ts.Type): ConversionFunction[] {
  const declared: ts.Symbol | undefined = type.getSymbol();
  const isValue: boolean = ((declared?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable)) !== 0;
  const owner: SymbolRef | undefined = declared && isValue ? context.symbolRef(declared, "value") : undefined;
  return declared === undefined || owner === undefined
    ? []
    : staticMethods(context, declared, declaredName(declared), owner);
}

/** A function that returns the type, with its parameters as fields to fill. */
export function makerOf(context: TypeContext, factory: ConversionFunction, type: ts.Type): Maker {
  const { signature, value } = signatureOf(factory);
  return { factory, parameters: parametersOf(context, type, signature, value) };
}

function inherits(type: ts.Type, ancestor: ts.Symbol | undefined): boolean {
  return baseTypesOf(type).some((base) => base.getSymbol() === ancestor || inherits(base, ancestor));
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
        fills: (name, holder) => node !== undefined && ts.isParameter(node) && fillsField(type, node, holder, name),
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
