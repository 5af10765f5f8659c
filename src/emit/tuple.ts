import type { TupleBody, TuplePart } from "../model/plan.js";
import { arrayRef, quote, type TypeRef } from "../model/type-ref.js";
import { canThrow, isAsync } from "../model/walk.js";
import { callback } from "./calls.js";
import { helperCall } from "./collections.js";
import type { Collector } from "./collector.js";
import { below, type Frame, operand, type Value } from "./frame.js";
import { call, delimited } from "./layout.js";

export function tupleExpression(
  frame: Frame,
  { parts, minLength }: TupleBody,
  type: TypeRef,
  value: Value,
  collector?: Collector,
): string {
  const { names, plan } = frame.unit;
  const written = (part: TuplePart, at: number): string => {
    const isRest: boolean = part.after !== undefined;
    const code: string = partExpression(frame, part, value);
    const isHeld: boolean = collector !== undefined && canThrow(part.conversion, plan.traits);
    const held: string | undefined = isHeld
      ? collector?.hold(
          String(at),
          isRest ? arrayRef(part.result, false) : part.result,
          code,
          !isRest && minLength !== undefined,
        )
      : undefined;
    return isRest ? `...${held ?? operand(code)}` : (held ?? code);
  };
  const items: string = delimited("[", parts.map(written), "]", 100);
  return minLength === undefined
    ? items
    : call(names.builtIn("trimTuple") + names.typeArguments([type]), String(minLength), items);
}

function partExpression(frame: Frame, { index, after, type, conversion }: TuplePart, value: Value): string {
  const { names, plan } = frame.unit;
  if (type === undefined) return frame.express(conversion, below(value, `${value.code}[${index}]`, [index], [index]));
  if (after !== undefined) {
    const args: string[] = [
      callback(frame, conversion, "item", () => names.type(type)),
      value.code,
      String(index),
      String(after),
    ];
    return helperCall(frame, "mapRest", conversion, args, value);
  }
  const code: string = call(names.builtIn("itemAt") + names.typeArguments([type]), value.code, String(index));
  if (index >= 0 || !canThrow(conversion, plan.traits))
    return frame.express(conversion, { ...below(value, code, [index], [index]), stable: false });
  // The position of an item after a rest is known only at run time.
  const places = [value.from, value.to].map(
    (place) => `${quote(`${place}[`)} + (${value.code}.length - ${-index}) + "]"`,
  );
  const awaits: boolean = isAsync(conversion, plan.traits);
  return (
    (awaits ? "await " : "") +
    call(names.builtIn(awaits ? "fieldAsync" : "field"), callback(frame, conversion, "value"), code, ...places)
  );
}
