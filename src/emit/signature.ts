import type { Converter, End, Traits } from "../model/plan.js";
import { builtInSymbol, genericRef, intersectionRef, plainRef, slotRef, type TypeRef } from "../model/type-ref.js";
import type { Unit } from "./frame.js";
import { delimited, mentions } from "./layout.js";

export type Parameter = readonly [name: string, type: TypeRef];

/** Returns the parameters that every caller passes. */
export function publicParameters(unit: Unit, converter: Converter): Parameter[] {
  const { context }: Traits = unit.traitsOf(converter);
  return [
    ...(converter.updates ? [["target", converter.to.ref] as const] : []),
    ["from", typeOf(converter.from)],
    ...(context.length > 0 ? [["context", intersectionRef(context)] as const] : []),
  ];
}

/** Returns the further parameters that only callers in the converter's own file pass. */
export function hiddenParameters(unit: Unit, converter: Converter): Parameter[] {
  const { tracksSeen, cycle }: Traits = unit.traitsOf(converter);
  return [
    ...(converter.updates ? [["changes", plainRef(builtInSymbol("Change"), "[]")] as const] : []),
    ...(tracksSeen ? [["seen", plainRef(builtInSymbol("Seen"))] as const] : []),
    ...(cycle === undefined ? [] : [["depth", plainRef("number")] as const]),
  ];
}

export function returnType(unit: Unit, converter: Converter, isPublic: boolean): TypeRef {
  const value: TypeRef = typeOf(converter.to);
  const { errors, wrapErrors } = converter.mapping.options;
  const result: TypeRef =
    isPublic && errors === "result"
      ? genericRef(builtInSymbol("ConversionResult"), value, ...(wrapErrors ? [] : [plainRef("unknown")]))
      : value;
  return unit.traitsOf(converter).async ? genericRef("Promise", result) : result;
}

/** `name(parameters): Result`. A parameter that the body does not use gets an underscore. */
export function signature(
  { names }: Unit,
  head: string,
  parameters: readonly Parameter[],
  result: TypeRef,
  body: string,
): string {
  const declared: string[] = parameters.map(
    ([name, type]) => `${mentions(body, name) ? "" : "_"}${name}: ${names.type(type)}`,
  );
  return delimited(`${head}(`, declared, `): ${names.type(result)}`);
}

function typeOf({ slot, ref }: End): TypeRef {
  return slotRef(ref, slot);
}
