import { type Field, membersOf, type Shape, type Slot } from "../../model/shape.js";
import {
  genericRef,
  indexRef,
  intersectionRef,
  propertyRef,
  slotRef,
  type SymbolRef,
  typeofRef,
  type TypeRef,
} from "../../model/type-ref.js";
import { isDefined } from "../../support/collections.js";
import type { ts } from "../../compiler/compiler.js";
import { type TypeContext, typeOf } from "../types/context.js";
import { holdsTypeParameter } from "./unify.js";

const OBJECTS: readonly Shape["kind"][] = ["object", "record", "map"];

/** The type of the parameter, if it can be a context: an object that does not depend on the value. */
export function contextShape(context: TypeContext, signature: ts.Signature, position: number): Shape | undefined {
  const open: readonly ts.Type[] = signature.typeParameters ?? [];
  const declared: ts.Type | undefined = parameterType(context, signature, position);
  const type: ts.Type | undefined = declared && open.includes(declared) ? declared.getConstraint() : declared;
  if (type === undefined || holdsTypeParameter(context.checker, type, open)) return undefined;
  const { shape, nullable, undefinable } = context.slotOf(type);
  return !nullable && !undefinable && membersOf(shape).every(({ kind }) => OBJECTS.includes(kind)) ? shape : undefined;
}

/** How generated code writes the context's type: by its name, else field by field, else by way of the function. */
export function contextRef(
  context: TypeContext,
  signature: ts.Signature,
  position: number,
  fn: SymbolRef | undefined,
  overloads: readonly ts.Signature[],
): TypeRef | undefined {
  const shape: Shape | undefined = contextShape(context, signature, position);
  if (shape === undefined) return undefined;
  // `Parameters` sees only the last overload.
  const last: ts.Signature = overloads.at(-1) ?? signature;
  const isReachable: boolean = parameterType(context, last, position) === parameterType(context, signature, position);
  const indirect: TypeRef | undefined =
    isReachable && fn !== undefined ? indexRef(genericRef("Parameters", typeofRef(fn)), position) : undefined;
  return shape.ref() ?? spelledOut(context, shape, indirect === undefined) ?? indirect;
}

function parameterType({ checker }: TypeContext, signature: ts.Signature, position: number): ts.Type | undefined {
  const parameter: ts.Symbol | undefined = signature.parameters[position];
  return parameter && checker.getTypeOfSymbol(parameter);
}

/** Writes the type field by field, if that is `needed` or reads better than `Parameters<…>`. */
function spelledOut({ checker }: TypeContext, shape: Shape, needed: boolean): TypeRef | undefined {
  if (shape.kind !== "object" || shape.class !== undefined) return undefined;
  const fields: readonly Field[] = shape.members().fields;
  const isWhole: boolean =
    fields.length === checker.getPropertiesOfType(typeOf(shape)).length &&
    checker.getIndexInfosOfType(typeOf(shape)).length === 0;
  const isShort: boolean = fields.length <= 3 && !fields.some(({ optional }) => optional);
  if (fields.length === 0 || !isWhole || !(needed || isShort)) return undefined;
  const parts = fields.map(({ name, optional, slot }): TypeRef | undefined => {
    const own: Slot = optional ? { ...slot(), undefinable: false } : slot();
    const ref: TypeRef | undefined = own.shape.ref();
    const part: TypeRef | undefined = ref && propertyRef(name, slotRef(ref, own));
    return part && optional ? genericRef("Partial", part) : part;
  });
  return parts.every(isDefined) ? intersectionRef(parts) : undefined;
}
