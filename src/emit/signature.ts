import type { Converter, End, Traits } from "../model/plan.js";
import type { SignatureParameter, TypeParameter } from "../model/reading.js";
import { callbacksOf, severalSources } from "../model/reading.js";
import { ANY, builtInSymbol, genericRef, intersectionRef, plainRef, slotRef, type TypeRef } from "../model/type-ref.js";
import { type Code, concat, js, uses } from "./code.js";
import { UNUSED_TYPE_PARAMETER } from "./exemptions.js";
import type { Unit } from "./frame.js";
import { delimited } from "./layout.js";

export type Parameter = readonly [name: string, type: TypeRef, optional?: boolean];

/** Returns the parameters that every caller passes. */
export function publicParameters(unit: Unit, converter: Converter): Parameter[] {
  const { context }: Traits = unit.traitsOf(converter);
  return [
    ...(converter.updates ? [["target", converter.to.ref] as const] : []),
    ...valueParameters(unit, converter, context.length === 0),
    ...(context.length > 0 ? [["context", intersectionRef(context)] as const] : []),
  ];
}

/** Returns the sources and the callbacks, in the order of the mapper's signature. */
function valueParameters(unit: Unit, converter: Converter, areLast: boolean): Parameter[] {
  const from: Parameter = ["from", takesAny(converter) ? ANY : typeOf(converter.from)];
  const hasSeveral: boolean = takesSeveral(converter);
  const declared: readonly SignatureParameter[] | undefined = converter.inverse
    ? undefined
    : converter.mapping.signature?.parameters;
  if (declared === undefined || !(converter.role === "root" || unit.traitsOf(converter).isGeneric)) return [from];
  const written = (one: SignatureParameter): Parameter => {
    const isOptional: boolean = one.optional && areLast;
    return [
      unit.names.nameOf(one.symbol),
      slotRef(one.ref, { nullable: false, undefinable: one.optional && !isOptional }),
      isOptional,
    ];
  };
  if (hasSeveral) return declared.map(written);
  const isOptional: boolean = converter.role === "root" && areLast && declared.at(-1)?.optional === true;
  return inOrder(converter, isOptional ? ["from", from[1], true] : from, callbacksOf(converter.mapping).map(written));
}

/** Trusted data of the type `unknown` is taken as `any`, which accepts the same arguments and needs no cast. */
export function takesAny({ body, from: { slot } }: Converter): boolean {
  return body.kind === "object" && body.isTrusted === true && ["unknown", "any"].includes(slot.shape.text());
}

/** Whether the converter has a parameter for each of several sources, where its helpers take one object of them all. */
export function takesSeveral({ role, mapping }: Converter): boolean {
  return role === "root" && severalSources(mapping) !== undefined;
}

/** Puts the value among the callbacks, where the mapper's signature has its first source. */
export function inOrder<Part>({ mapping }: Converter, value: Part, callbacks: readonly Part[]): Part[] {
  const position: number = mapping.signature?.parameters.findIndex(({ isCallback }) => !isCallback) ?? 0;
  return callbacks.toSpliced(position, 0, value);
}

/** Returns the type arguments with which one function of a generic mapping calls another. */
export function ownTypeArguments(unit: Unit, converter: Converter): Code {
  const own: readonly TypeParameter[] = unit.traitsOf(converter).isGeneric
    ? (converter.mapping.signature?.typeParameters ?? [])
    : [];
  return unit.names.typeArguments(own.map(({ symbol }) => plainRef(symbol)));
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
  unit: Unit,
  converter: Converter,
  head: Code,
  parameters: readonly Parameter[],
  result: TypeRef,
  body: Code,
): Code {
  const { names } = unit;
  const declared: Code[] = parameters.map(
    ([name, type, optional]) => js`${uses(body, name) ? "" : "_"}${name}${optional ? "?" : ""}: ${names.type(type)}`,
  );
  const returned: Code = names.type(result);
  const generic: readonly TypeParameter[] = unit.traitsOf(converter).isGeneric
    ? (converter.mapping.signature?.typeParameters ?? [])
    : [];
  const bounds: Code[] = generic.map((parameter) => names.type(parameter.bounds));
  const typeParameters: Code[] = generic.map(({ symbol }, at): Code => {
    const name: string = names.nameOf(symbol);
    const isUsed: boolean = uses(concat([...declared, returned, ...bounds, body]), name);
    if (!isUsed) names.exemptions.add(UNUSED_TYPE_PARAMETER);
    return js`${isUsed ? "" : "_"}${name}${bounds[at] ?? ""}`;
  });
  const open: Code = js`${head}${typeParameters.length === 0 ? "" : delimited("<", typeParameters, ">")}(`;
  return js`${delimited(open, declared, ")")}: ${returned}`;
}

function typeOf({ slot, ref }: End): TypeRef {
  return slotRef(ref, slot);
}
