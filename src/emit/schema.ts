import type { Converter } from "../model/plan.js";
import { builtInSymbol, genericRef, slotRef, type TypeRef } from "../model/type-ref.js";
import type { Unit } from "./frame.js";
import { arrow, call } from "./layout.js";

/** Declares the Standard Schema over a reader. `head` is such as `export const signupSchema`. */
export function schemaDeclaration(unit: Unit, converter: Converter, head: string, reader: string): string {
  const { names } = unit;
  const type: TypeRef = slotRef(converter.to.ref, converter.to.slot);
  const result: string = `${unit.traitsOf(converter).async ? "await " : ""}${reader}(value)`;
  const read: string =
    converter.mapping.options.errors === "result"
      ? arrow("value", call(names.builtIn("unwrapResult"), result))
      : reader;
  const made: string = call(`/* @__PURE__ */ ${names.builtIn("standardSchema")}`, read);
  return `/** A Standard Schema over {@link ${reader}}. */\n${head}: ${names.type(genericRef(builtInSymbol("StandardSchema"), type))} = ${made};`;
}
