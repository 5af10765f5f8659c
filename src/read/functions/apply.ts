import { unionParts } from "../../compiler/types.js";
import type { ConversionFunction } from "../../model/function.js";
import type { Application } from "../../model/reading.js";
import { isNumericMember, isUntyped, membersOf, type Shape, type Slot } from "../../model/shape.js";
import { isDefined } from "../../support/lazy.js";
import { ts } from "../../compiler/compiler.js";
import { type TypeContext, typeOf } from "../types/context.js";
import { signatureOf } from "./signature.js";
import { type Leaf, Unifier } from "./unify.js";

const ABSENT: ts.TypeFlags = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

/**
 * Assignability, without the compiler's holes: `any` fits nothing typed, and no number fits a numeric enum unchecked.
 */
export function accepts({ checker }: TypeContext, to: Shape, from: Shape): boolean {
  if (to.id === from.id) return true;
  if (from.kind === "broken" || to.kind === "broken") return false;
  if (from.kind === "unknown" && to.kind !== "unknown") return false;
  if (!checker.isTypeAssignableTo(typeOf(from), typeOf(to))) return false;
  const targets: readonly Shape[] = membersOf(to);
  const isEnum = (shape: Shape): boolean => isNumericMember(shape) || (typeOf(shape).flags & ts.TypeFlags.Enum) !== 0;
  if (!targets.some(isEnum) && !(membersOf(from).some(isEnum) && targets.some((target) => target.kind === "literal")))
    return true;
  const ids: Set<string> = new Set(targets.map((target) => target.id));
  return membersOf(from).every(
    (member) =>
      ids.has(member.id) ||
      targets.some(
        (target) =>
          !isEnum(target) &&
          !(isEnum(member) && target.kind === "literal") &&
          checker.isTypeAssignableTo(typeOf(member), typeOf(target)),
      ),
  );
}

export function applyFunction(
  context: TypeContext,
  fn: ConversionFunction,
  from: Shape,
  to: Shape,
): Application | undefined {
  const { checker } = context;
  const { signature, parameters, value, earlier } = signatureOf(fn);
  const typeParameters: readonly ts.Type[] = signature.typeParameters ?? [];
  const unifier: Unifier = new Unifier(checker, typeParameters);
  const bare = (type: ts.Type): ts.Type =>
    unionParts(type).some(({ flags }) => flags & ABSENT)
      ? checker.getUnionType(unionParts(type).filter(({ flags }) => !(flags & ABSENT)))
      : type;
  const fits: Leaf = (pattern, actual) => {
    const [wide, narrow] = [context.slotOf(pattern), context.slotOf(actual)];
    return (
      (wide.nullable || !narrow.nullable) &&
      (wide.undefinable || !narrow.undefinable) &&
      accepts(context, wide.shape, narrow.shape)
    );
  };

  // A method of the value itself has no parameter for it.
  const parameter: ts.Type | undefined = fn.symbol === undefined ? typeOf(from) : parameters[0];
  if (parameter === undefined || !unifier.unify(bare(parameter), typeOf(from), fits)) return undefined;
  const isShadowed = ({ parameters: [first], typeParameters: generic }: ts.Signature): boolean =>
    first !== undefined && generic === undefined && fits(checker.getTypeOfSymbol(first), typeOf(from));
  if (earlier.filter((other) => other.parameters.length === signature.parameters.length).some(isShadowed))
    return undefined;

  const isInferred: boolean = typeParameters.every((open) => unifier.bindings.has(open) || open === parameters[1]);
  const fixed: ts.Type | undefined = unifier.bindings.get(bare(value));
  const declared: Slot = context.slotOf(value);
  const known: Slot = fixed === undefined ? declared : context.slotOf(fixed);
  const returnsTarget: boolean =
    fixed === undefined
      ? unifier.unify(bare(value), typeOf(to), (pattern, actual) =>
          isSameSlot(context, context.slotOf(pattern), context.slotOf(actual)),
        )
      : isSame(context, known.shape, to);
  const args = typeParameters.map(
    (open) => unifier.bindings.get(open) ?? (open === parameters[1] ? open.getConstraint() : undefined),
  );
  const takes: Slot = context.slotOf(parameter);
  return {
    exact:
      typeParameters.length === 0 &&
      (isSame(context, takes.shape, from) || (isUntyped(from) && takes.shape.kind === "unknown")),
    parameterKey: parameterKey(context, bare(parameter), typeParameters),
    takesNull: takes.nullable,
    takesUndefined: takes.undefinable,
    takesAnything: takes.shape.kind === "unknown",
    result: {
      shape: returnsTarget ? to : known.shape,
      nullable: declared.nullable || known.nullable,
      undefinable: declared.undefinable || known.undefinable,
    },
    returnsTarget,
    typeArguments: !isInferred && args.every(isDefined) ? args.map((arg) => context.slotOf(arg)) : undefined,
  };
}

/** Type parameters are written by position and constraint, so that `<T>(v: T[])` and `<U>(v: U[])` are equal. */
function parameterKey(context: TypeContext, type: ts.Type, open: readonly ts.Type[]): string {
  const { checker } = context;
  if (open.length === 0) return context.slotOf(type).shape.id;
  return checker.typeToString(type).replace(/[\w$]+/g, (word: string): string => {
    const at: number = open.findIndex(({ symbol }) => symbol.name === word);
    const constraint: ts.Type | undefined = open[at]?.getConstraint();
    return at < 0 ? word : `#${at} ${constraint === undefined ? "" : checker.typeToString(constraint)}`;
  });
}

export function isHook(context: TypeContext, fn: ConversionFunction, to: Shape, from: Shape): boolean {
  const { checker } = context;
  const { signature, parameters, value } = signatureOf(fn);
  const unifier: Unifier = new Unifier(checker, signature.typeParameters ?? []);
  const takes = (pattern: ts.Type | undefined, shape: Shape): boolean =>
    pattern === undefined ||
    unifier.unify(pattern, typeOf(shape), (wide, narrow) => checker.isTypeAssignableTo(narrow, wide));
  if (parameters.length === 0 || !takes(parameters[0], to) || !takes(parameters[1], from)) return false;
  const result: Slot = context.slotOf(unifier.bindings.get(value) ?? value);
  const hasContext: boolean = fn.arity === 3 && fn.context(2) !== undefined;
  return (
    (fn.arity <= 2 || hasContext) &&
    !result.nullable &&
    (result.shape.kind === "never" || accepts(context, to, result.shape))
  );
}

function isSameSlot(context: TypeContext, left: Slot, right: Slot): boolean {
  return (
    left.nullable === right.nullable &&
    left.undefinable === right.undefinable &&
    isSame(context, left.shape, right.shape)
  );
}

/** Whether the two are one type, though perhaps written twice. Two named models never are, however alike. */
function isSame(context: TypeContext, left: Shape, right: Shape): boolean {
  if (left.id === right.id) return true;
  if (left.kind !== right.kind || !accepts(context, right, left)) return false;
  if ((left.kind === "array" || left.kind === "set") && "item" in right) {
    const [one, other] = [left.item(), right.item()];
    const isCircular: boolean = one.shape.id === left.id || left.name() !== undefined;
    return isCircular ? accepts(context, left, right) : isSameSlot(context, one, other);
  }
  if (left.kind === "map" && right.kind === "map")
    return isSameSlot(context, left.key(), right.key()) && isSameSlot(context, left.value(), right.value());
  if (left.kind === "value" && right.kind === "value")
    return left.valueType === right.valueType && left.valueType !== undefined;
  if (left.kind !== "object" || right.kind !== "object") return accepts(context, left, right);
  if (left.name() !== undefined && right.name() !== undefined) return false;
  const names = (shape: typeof left): string =>
    shape
      .members()
      .fields.map((field) => field.name)
      .sort()
      .join("\0");
  return accepts(context, left, right) && names(left) === names(right);
}
