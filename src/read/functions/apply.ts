import { instantiateCall } from "../../compiler/internals.js";
import { baseTypesOf, unionParts } from "../../compiler/types.js";
import type { ConversionFunction } from "../../model/function.js";
import { isSameSymbol } from "../../model/identity.js";
import type { Application } from "../../model/reading.js";
import { isNumericMember, isUntyped, membersOf, present, type Shape, type Slot } from "../../model/shape.js";
import { isDefined, lazy } from "../../support/collections.js";
import { ts } from "../../compiler/compiler.js";
import { type TypeContext, typeOf } from "../types/context.js";
import { callbackTypes, signatureOf } from "./signature.js";
import { holdsTypeParameter, type Leaf, Unifier } from "./unify.js";
import type { Unwrapped } from "./wrappers.js";
import { readingsOf } from "./wrappers.js";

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
  if (parameter === undefined) return undefined;
  // The compiler's own inference also sees the generic base of a subclass, whatever methods that has.
  const instance = lazy(() => instanceFor(context, fn, [typeOf(from)]));
  const takesSubclass = (): boolean => {
    const base: ts.Type | undefined =
      typeParameters.length > 0 && isSubclass(typeOf(from), bare(parameter)) ? instance()?.parameters[0] : undefined;
    return base !== undefined && unifier.unify(bare(parameter), bare(base), fits);
  };
  if (!unifier.unify(bare(parameter), typeOf(from), fits) && !takesSubclass()) return undefined;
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
  const isOpen: boolean =
    !returnsTarget &&
    fixed === undefined &&
    fn.symbol !== undefined &&
    holdsTypeParameter(checker, value, typeParameters);
  const returned = (): Shape => (isOpen ? context.slotOf(instance()?.value ?? value).shape : known.shape);
  const slotAt = (open: ts.Type): Slot => context.slotOf(unifier.bindings.get(open) ?? checker.getUnknownType());
  const callbacks = callbackTypes(checker, signature, parameters.slice(0, fn.arity)).map((pair) => ({
    from: slotAt(pair.from),
    to: slotAt(pair.to),
  }));
  return {
    exact:
      typeParameters.length === 0 &&
      (isSame(context, takes.shape, from) || (isUntyped(from) && takes.shape.kind === "unknown")),
    parameterKey: parameterKey(context, bare(parameter), typeParameters),
    takesNull: takes.nullable,
    takesUndefined: takes.undefinable,
    takesAnything: takes.shape.kind === "unknown",
    result: {
      // Most applications are dropped for not returning the target, and instantiating a signature is slow.
      get shape(): Shape {
        return returnsTarget ? to : returned();
      },
      nullable: declared.nullable || known.nullable,
      undefinable: declared.undefinable || known.undefinable,
    },
    returned: (): Shape => {
      if (typeParameters.length === 0 || fixed !== undefined) return known.shape;
      const inferred: ts.Type | undefined = isInferred && fn.symbol !== undefined ? instance()?.value : undefined;
      // Where the target gave the type arguments, the result is that very type.
      return inferred === undefined ? (returnsTarget ? to : returned()) : context.slotOf(inferred).shape;
    },
    returnsTarget,
    typeArguments: !isInferred && args.every(isDefined) ? args.map((arg) => context.slotOf(arg)) : undefined,
    callbacks,
  };
}

export function applyToAll(
  context: TypeContext,
  fn: ConversionFunction,
  args: readonly Slot[],
  to: Shape,
): Application | undefined {
  const value: ts.Type | undefined = instanceFor(
    context,
    fn,
    args.map((slot) => typeOfSlot(context, slot)),
  )?.value;
  const takesContext: boolean = fn.arity === args.length + 1 && fn.context(args.length) !== undefined;
  if (value === undefined || (fn.arity > args.length && !takesContext)) return undefined;
  const result: Slot = context.slotOf(value);
  const returnsTarget: boolean = to.handle !== undefined && isSame(context, result.shape, to);
  return {
    exact: true,
    parameterKey: "",
    takesNull: false,
    takesUndefined: false,
    takesAnything: false,
    result: returnsTarget ? { ...result, shape: to } : result,
    returned: () => result.shape,
    returnsTarget,
    typeArguments: undefined,
    callbacks: [],
  };
}

/** Returns the parameters and the result of a call with these arguments, or undefined if they do not fit. */
function instanceFor(
  context: TypeContext,
  fn: ConversionFunction,
  args: readonly ts.Type[],
): { readonly parameters: readonly ts.Type[]; readonly value: ts.Type } | undefined {
  const { checker } = context;
  const { unwrapping } = signatureOf(fn);
  if (unwrapping !== undefined) {
    const instance = instanceFor(context, unwrapping.wrapped, args);
    return instance && { ...instance, value: unwrapping.open(instance.value) };
  }
  const given: readonly ts.Type[] = args.slice(0, fn.parameterCount);
  const signature: ts.Signature = instantiateCall(checker, signatureOf(fn).signature, given);
  const parameters: ts.Type[] = signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter));
  if (!given.every((type, at) => checker.isTypeAssignableTo(type, parameters[at] ?? type))) return undefined;
  const reading: Unwrapped | undefined = readingsOf(checker, signature.getReturnType()).find(
    ({ async, unwrapper }) => async === fn.async && isSameSymbol(unwrapper, fn.unwrappers[0]),
  );
  return reading && { parameters, value: reading.value };
}

function isSubclass(type: ts.Type, base: ts.Type): boolean {
  return baseTypesOf(type).some((parent) => parent.getSymbol() === base.getSymbol() || isSubclass(parent, base));
}

export function typeOfSlot({ checker }: TypeContext, { shape, nullable, undefinable }: Slot): ts.Type {
  const absent: ts.Type[] = [
    ...(nullable ? [checker.getNullType()] : []),
    ...(undefinable ? [checker.getUndefinedType()] : []),
  ];
  return checker.getUnionType([typeOf(shape), ...absent]);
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

export function isHook(context: TypeContext, fn: ConversionFunction, to: Shape, sources: readonly Slot[]): boolean {
  const { checker } = context;
  const { signature, parameters, value } = signatureOf(fn);
  const unifier: Unifier = new Unifier(checker, signature.typeParameters ?? []);
  const takes = (pattern: ts.Type | undefined, slot: Slot): boolean =>
    pattern === undefined ||
    unifier.unify(pattern, typeOfSlot(context, slot), (wide, narrow) => checker.isTypeAssignableTo(narrow, wide));
  if (parameters.length === 0 || ![present(to), ...sources].every((slot, at) => takes(parameters[at], slot)))
    return false;
  const result: Slot = context.slotOf(unifier.bindings.get(value) ?? value);
  const count: number = sources.length + 1;
  const hasContext: boolean = fn.arity === count + 1 && fn.context(count) !== undefined;
  return (
    (fn.arity <= count || hasContext) &&
    !result.nullable &&
    (result.shape.kind === "never" || accepts(context, to, result.shape))
  );
}

export function isSameSlot(context: TypeContext, left: Slot, right: Slot): boolean {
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
