import type { ts } from "../../compiler/compiler.js";
import type { SideName } from "../../model/config.js";
import { SIDES } from "../../model/config.js";
import type { ConverterSignature, Instantiation } from "../../model/reading.js";
import type { Shape, Slot } from "../../model/shape.js";
import { declarationKey, membersOf } from "../../model/shape.js";
import { compareText, isDefined } from "../../support/collections.js";
import type { TypeContext } from "../types/context.js";
import { typeOf } from "../types/context.js";
import { isSameSlot } from "./apply.js";
import { signatureOf } from "./signature.js";
import { holdsTypeParameter, Unifier } from "./unify.js";
import type { Leaf } from "./unify.js";

/** A generic type can expand without end. */
const MAX_SHAPES: number = 200;

/** Finds the type arguments with which a generic converter's two models are the wanted ones. */
export function instantiate(
  context: TypeContext,
  { declared, parameters }: ConverterSignature,
  written: Record<SideName, Shape>,
  wanted: Record<SideName, Shape>,
): Instantiation | undefined {
  if (declared === undefined) return undefined;
  const { checker } = context;
  const open: readonly ts.Type[] = signatureOf(declared).signature.typeParameters ?? [];
  const unifier: Unifier = new Unifier(checker, open);
  const isSame: Leaf = (pattern, actual) => {
    const [one, other] = [context.slotOf(pattern), context.slotOf(actual)];
    return (
      isSameSlot(context, one, other) && (one.shape === other.shape || modelsIn(one.shape) === modelsIn(other.shape))
    );
  };
  // Another model with the same fields is still another model.
  const fits = (side: SideName): boolean =>
    declarationKey(wanted[side]) !== "" &&
    [written[side], ...(side === "from" ? membersOf(written[side]) : [])].some(
      (shape) =>
        declarationKey(shape) === declarationKey(wanted[side]) &&
        unifier.unify(typeOf(shape), typeOf(wanted[side]), isSame),
    );
  if (!SIDES.every((side) => wanted[side].handle !== undefined && written[side].handle !== undefined && fits(side)))
    return undefined;

  const bound = (type: ts.Type | undefined): Slot | undefined => {
    const actual = type && (unifier.bindings.get(type) ?? (holdsTypeParameter(checker, type, open) ? undefined : type));
    return actual && context.slotOf(actual);
  };
  const callbacks = parameters
    .filter(({ isCallback }) => isCallback)
    .map(({ slot }): Record<SideName, Slot> | undefined => {
      const [signature] = typeOf(slot.shape).getCallSignatures();
      const [first] = signature?.parameters ?? [];
      const [from, to] = [bound(first && checker.getTypeOfSymbol(first)), bound(signature?.getReturnType())];
      return from && to && { from, to };
    });
  const typeArguments = open.map(bound);
  return typeArguments.every(isDefined) && callbacks.every(isDefined) ? { typeArguments, callbacks } : undefined;
}

/** Returns a key for the outermost named models in a type. It tells `() => User` from `() => UserDto`, however alike. */
function modelsIn(root: Shape): string {
  const shapes: Set<Shape> = new Set([root]);
  const isModel = (shape: Shape): boolean => shape.kind === "object" && shape.name() !== undefined;
  for (const shape of shapes)
    if (!isModel(shape) && shapes.size < MAX_SHAPES)
      for (const inner of shape.innerTypes?.() ?? []) shapes.add(inner.shape);
  return [...shapes]
    .filter(isModel)
    .map(({ id }) => id)
    .sort(compareText)
    .join();
}
