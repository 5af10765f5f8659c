import type { ts } from "../../compiler/compiler.js";
import type { SideName } from "../../model/config.js";
import { SIDES } from "../../model/config.js";
import type { ConverterSignature, Instantiation } from "../../model/reading.js";
import type { Shape, Slot } from "../../model/shape.js";
import { declarationKey, membersOf } from "../../model/shape.js";
import { isDefined } from "../../support/lazy.js";
import type { TypeContext } from "../types/context.js";
import { typeOf } from "../types/context.js";
import { isSameSlot } from "./apply.js";
import { signatureOf } from "./signature.js";
import { holdsTypeParameter, Unifier } from "./unify.js";
import type { Leaf } from "./unify.js";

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
  const isSame: Leaf = (pattern, actual) => isSameSlot(context, context.slotOf(pattern), context.slotOf(actual));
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
