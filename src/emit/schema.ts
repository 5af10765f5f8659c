import type { Converter } from "../model/plan.js";
import { builtInSymbol, genericRef, slotRef, type TypeRef } from "../model/type-ref.js";
import { type Code, js, variable } from "./code.js";
import type { Unit } from "./frame.js";
import { arrow, awaitIf, call, documented } from "./layout.js";

/** Declares the Standard Schema over a reader. `head` is such as `export const signupSchema`. */
export function schemaDeclaration(unit: Unit, converter: Converter, head: Code, reader: Code): Code {
  const { names } = unit;
  const type: TypeRef = slotRef(converter.to.ref, converter.to.slot);
  const result: Code = awaitIf(unit.traitsOf(converter).async, call(reader, variable("value")));
  const read: Code =
    converter.mapping.options.errors === "result"
      ? arrow(["value"], call(names.builtIn("unwrapResult"), result))
      : reader;
  const made: Code = call(js`/* @__PURE__ */ ${names.builtIn("standardSchema")}`, read);
  const declared: Code = names.type(genericRef(builtInSymbol("StandardSchema"), type));
  return documented([js`A Standard Schema over {@link ${reader}}.`], js`${head}: ${declared} = ${made};`);
}
