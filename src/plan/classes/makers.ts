import type { Finding } from "../../model/diagnostic.js";
import type { TypeOracle } from "../../model/reading.js";
import type { Help, TagChange } from "../../model/remedy.js";
import type { Maker, ObjectShape, Shape } from "../../model/shape.js";
import { isDefined } from "../../support/collections.js";
import type { Job, Scope, Side } from "../core/job.js";
import { detailsOf, functionNames, functionsNamed } from "../functions/functions.js";
import { advise, bareTag, either, setOption, suggestValue, tagOn } from "../messages/remedies.js";

// How a user names the way to build a target: with `construct` on a mapping, or `func-from=Class.method` on a field.

/** What `construct` names, if this is the mapping's own target. */
export function constructOf({ options, inverse, to, applied }: Scope, shape: Shape): string | undefined {
  const name: string | undefined = inverse ? options.inverseConstruct : options.construct;
  if (name === undefined || shape.id !== to.slot.shape.id) return undefined;
  applied.add("construct");
  return name;
}

export function isMakerName(name: string | undefined, shape: Shape): boolean {
  if (shape.kind === "value") return shape.asObject !== undefined && isMakerName(name, shape.asObject());
  return shape.kind === "object" && shape.class !== undefined && name?.startsWith(`${shape.class.name}.`) === true;
}

export function isConstructorName(name: string, { class: info }: ObjectShape): boolean {
  return name === "new" || name === `${info?.name}.new`;
}

/** The constructors, the overloads of a static method, or those of a conversion function. */
export function makersNamed(types: TypeOracle, scope: Scope, shape: ObjectShape, name: string): Maker[] {
  const { class: info } = shape;
  if (isConstructorName(name, shape)) return info === undefined || info.abstract ? [] : [...info.constructors()];
  const statics = types
    .staticsOf(shape, scope.mapping.unwrappers)
    .filter((fn) => fn.name === name || fn.name === `${info?.name}.${name}`);
  return (statics.length > 0 ? statics : functionsNamed(scope, name))
    .map((fn) => types.makerOf(fn, shape))
    .filter(isDefined);
}

/** The setting that names `Class.method` as the way to build this type. */
export function namingOf({ to, inverse }: Scope, side: Side, shape: Shape, name: string): Help {
  if (shape.id === to.slot.shape.id)
    return setOption(inverse ? "inverseConstruct" : "construct", name.slice(name.indexOf(".") + 1));
  const tag: TagChange = { option: "func-from", value: name };
  return either(advise`${bareTag(side, tag)} in the tag of the field that holds it`, tagOn(side, tag));
}

/**
 * Checks that `construct` names something that builds the target, and keeps that function from being picked elsewhere.
 */
export function checkConstruct({
  planner,
  scope,
  to: {
    slot: { shape },
  },
}: Job): Finding[] {
  const { options, inverse, mapping, to } = scope;
  const name: string | undefined = inverse ? options.inverseConstruct : options.construct;
  if (name === undefined || shape.kind !== "object" || options.update) return [];
  const functions = functionsNamed(scope, name);
  for (const fn of functions) planner.reserved.add(fn);
  if (makersNamed(planner.types, scope, shape, name).length > 0) return [];
  const statics = planner.types.staticsOf(shape, scope.mapping.unwrappers);
  const named = [...statics.filter((fn) => fn.name === name || fn.name.endsWith(`.${name}`)), ...functions];
  const reason: string = isConstructorName(name, shape)
    ? `${to.label} has no public constructor`
    : named.length > 0
      ? `that does not return ${to.label}`
      : `that is no public static method of ${to.label} and no function of a --cf source`;
  const known: string[] = [...statics.map((fn) => fn.name.slice(fn.name.indexOf(".") + 1)), ...functionNames(scope)];
  return [
    {
      code: "bad-config",
      severity: "error",
      message: `${inverse ? "inverse-construct" : "construct"} names ${name}, but ${reason}`,
      place: mapping.place,
      details: detailsOf("named", named),
      help: suggestValue(
        inverse ? "inverseConstruct" : "construct",
        name,
        named.length > 0 ? [] : known,
        `name a static method or a conversion function that returns ${to.label}`,
      ),
    },
  ];
}
