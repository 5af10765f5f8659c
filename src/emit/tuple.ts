import type { TupleBody, TuplePart } from "../model/plan.js";
import { arrayRef, quote, type TypeRef } from "../model/type-ref.js";
import { canThrow, isAsync } from "../model/walk.js";
import { callback } from "./calls.js";
import { type Code, js } from "./code.js";
import { helperCall } from "./collections.js";
import type { Collector } from "./collector.js";
import { below, type Frame, type Value } from "./frame.js";
import { arrayLiteral, awaitIf, call, operand } from "./layout.js";

export function tupleExpression(
  frame: Frame,
  { parts, minLength }: TupleBody,
  type: TypeRef,
  value: Value,
  collector?: Collector,
): Code {
  const { names, plan } = frame.unit;
  const written = (part: TuplePart, at: number): Code => {
    const isRest: boolean = part.after !== undefined;
    const code: Code = partExpression(frame, part, value);
    const isHeld: boolean = collector !== undefined && canThrow(part.conversion, plan.traits);
    const held: Code | undefined = isHeld
      ? collector?.hold(
          String(at),
          isRest ? arrayRef(part.result, false) : part.result,
          code,
          !isRest && minLength !== undefined,
        )
      : undefined;
    return isRest ? js`...${held ?? operand(code)}` : (held ?? code);
  };
  const items: Code = arrayLiteral(parts.map(written));
  return minLength === undefined
    ? items
    : call(js`${names.builtIn("trimTuple")}${names.typeArguments([type])}`, String(minLength), items);
}

function partExpression(frame: Frame, { index, after, type, conversion }: TuplePart, value: Value): Code {
  const { names, plan } = frame.unit;
  if (type === undefined)
    return frame.express(conversion, below(value, js`${value.code}[${String(index)}]`, [index], [index]));
  if (after !== undefined) {
    const args: Code[] = [
      callback(frame, conversion, "item", () => names.type(type)),
      value.code,
      String(index),
      String(after),
    ];
    return helperCall(frame, "mapRest", conversion, args, value);
  }
  const code: Code = call(js`${names.builtIn("itemAt")}${names.typeArguments([type])}`, value.code, String(index));
  if (index >= 0 || !canThrow(conversion, plan.traits))
    return frame.express(conversion, { ...below(value, code, [index], [index]), stable: false });
  // The position of an item after a rest is known only at run time.
  const places = [value.from, value.to].map(
    (place) => js`${quote(`${place}[`)} + (${value.code}.length - ${String(-index)}) + "]"`,
  );
  const isAwaited: boolean = isAsync(conversion, plan.traits);
  const helper: Code = names.builtIn(isAwaited ? "fieldAsync" : "field");
  return awaitIf(isAwaited, call(helper, callback(frame, conversion, "value"), code, ...places));
}
