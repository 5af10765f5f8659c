import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { isReference, objectFlagsOf, typeArgumentsOf, unionParts } from "../../compiler/types.js";

const MAX_DEPTH: number = 8;

/** Whether a type holds one of the type parameters. */
export function holdsTypeParameter(
  checker: Checker,
  type: ts.Type,
  parameters: readonly ts.Type[],
  depth: number = 0,
): boolean {
  if (parameters.includes(type)) return true;
  if (parameters.length === 0 || depth > MAX_DEPTH) return false;
  return partsOf(checker, type).some((part) => holdsTypeParameter(checker, part, parameters, depth + 1));
}

function partsOf(checker: Checker, type: ts.Type): readonly ts.Type[] {
  if (type.aliasTypeArguments !== undefined) return type.aliasTypeArguments;
  if (type.isUnionOrIntersection()) return type.types;
  if (isReference(type)) return typeArgumentsOf(checker, type);
  if (type.aliasSymbol !== undefined || !(objectFlagsOf(type) & ts.ObjectFlags.Anonymous)) return [];
  const indexed: ts.Type[] = checker.getIndexInfosOfType(type).map((index) => index.type);
  return [...checker.getPropertiesOfType(type).map((property) => checker.getTypeOfSymbol(property)), ...indexed];
}

/** Compares a part of the pattern that has no type parameters with the actual type. */
export type Leaf = (pattern: ts.Type, actual: ts.Type) => boolean;

/** Finds the type arguments with which a generic signature fits actual types. */
export class Unifier {
  readonly bindings: Map<ts.Type, ts.Type> = new Map();
  readonly #checker: Checker;
  readonly #parameters: readonly ts.Type[];

  constructor(checker: Checker, parameters: readonly ts.Type[]) {
    this.#checker = checker;
    this.#parameters = parameters;
  }

  unify(pattern: ts.Type, actual: ts.Type, leaf: Leaf, depth: number = 0): boolean {
    const checker: Checker = this.#checker;
    if (this.#parameters.includes(pattern)) return this.#bind(pattern, actual, leaf);
    if (!holdsTypeParameter(checker, pattern, this.#parameters)) return leaf(pattern, actual);
    if (depth > MAX_DEPTH) return false;
    const next = (inner: ts.Type, other: ts.Type | undefined): boolean =>
      other !== undefined && this.unify(inner, other, leaf, depth + 1);
    const all = (inner: readonly ts.Type[], others: readonly ts.Type[]): boolean =>
      inner.every((part, index) => next(part, others[index]));

    if (pattern.aliasSymbol !== undefined && pattern.aliasSymbol === actual.aliasSymbol) {
      return all(pattern.aliasTypeArguments ?? [], actual.aliasTypeArguments ?? []);
    }
    if (
      isReference(pattern) &&
      isReference(actual) &&
      (pattern.target === actual.target || isReadonlyView(pattern, actual))
    ) {
      return all(typeArgumentsOf(checker, pattern), typeArgumentsOf(checker, actual));
    }
    if (pattern.isUnion()) {
      const open: ts.Type[] = pattern.types.filter((part) => holdsTypeParameter(checker, part, this.#parameters));
      const rest: ts.Type[] = unionParts(actual).filter((part) => !pattern.types.includes(part));
      // `T | T[]` should take an array as the array.
      const ordered = open.toSorted(
        (a, b) => Number(this.#parameters.includes(a)) - Number(this.#parameters.includes(b)),
      );
      return rest.length > 0 && ordered.some((part) => next(part, checker.getUnionType(rest)));
    }
    if (pattern.isIntersection()) {
      return pattern.types.every((part) =>
        holdsTypeParameter(checker, part, this.#parameters)
          ? next(part, actual)
          : checker.isTypeAssignableTo(actual, part),
      );
    }
    if (!(pattern.flags & ts.TypeFlags.Object) || actual.isUnion() || checker.isArrayLikeType(pattern)) return false;
    const indexes = checker.getIndexInfosOfType(pattern).every(({ type }) => next(type, actual.getStringIndexType()));
    const properties: ts.Symbol[] = checker.getPropertiesOfType(pattern);
    // With methods, only the very same generic type is sure to fit.
    if (properties.some(({ flags }) => flags & ts.SymbolFlags.Method)) return false;
    return (
      indexes &&
      properties.every((property: ts.Symbol): boolean => {
        const other: ts.Symbol | undefined = checker.getPropertyOfType(actual, property.name);
        if (other === undefined) return (property.flags & ts.SymbolFlags.Optional) !== 0;
        return next(checker.getTypeOfSymbol(property), checker.getTypeOfSymbol(other));
      })
    );
  }

  #bind(parameter: ts.Type, actual: ts.Type, leaf: Leaf): boolean {
    const bound: ts.Type | undefined = this.bindings.get(parameter);
    if (bound !== undefined) return leaf(bound, actual);
    this.bindings.set(parameter, actual);
    const constraint: ts.Type | undefined = parameter.getConstraint();
    if (
      constraint === undefined ||
      this.unify(constraint, actual, (wide, narrow) => this.#checker.isTypeAssignableTo(narrow, wide))
    )
      return true;
    this.bindings.delete(parameter);
    return false;
  }
}

/** `readonly T[]` takes `T[]`, and likewise for sets and maps. */
function isReadonlyView(pattern: ts.Type, actual: ts.Type): boolean {
  return pattern.getSymbol()?.name === `Readonly${actual.getSymbol()?.name}`;
}
