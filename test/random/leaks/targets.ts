// The type that the target wants in place of the source's.
import type { Draw } from "../draw.js";
import { JSON_TYPE } from "../secrets/routes.js";
import { around, fits, type Layer } from "./layers.js";
import type { Program, Shape } from "./program.js";

/** A `DTO` has room for the hidden field, and only a `converted DTO` cannot be assigned a user. */
export const DTOS = ["DTO", "converted DTO"] as const;
export const ENDS = [
  ...DTOS,
  "supertype",
  "same type",
  "same type",
  "unknown",
  "unknown",
  "Json",
  "Record<string, unknown>",
] as const;
export type End = (typeof ENDS)[number];

const MODELS: Partial<Record<End, string>> = {
  DTO: "id?: number; name?: string; hash?: string",
  "converted DTO": "id?: string; name?: string; hash?: string",
  supertype: "id?: number; name?: string",
};

/** `layers` lie around the user, innermost first. An open target takes the place of some of them too. */
export function drawTarget(draw: Draw, end: End, user: Shape, layers: Layer[], program: Program): string {
  const wrap = (inner: Shape, layer: Layer): Shape => {
    if (layer.or && draw.oneIn(4)) return { type: layer.or(inner.type), isObject: true };
    return fits(layer, inner) ? around(inner, layer, program) : inner;
  };
  if (end === "same type") return layers.reduce(wrap, user).type;
  const fields = MODELS[end];
  if (fields !== undefined) {
    program.add(`export interface UserDto { ${user.type.startsWith("Partial") ? fields : required(fields)} }`);
    const type = draw.oneIn(6) ? "Readonly<UserDto>" : "UserDto";
    return layers.reduce(wrap, { type, isObject: true, isMappable: true }).type;
  }
  if (end === "Json") program.add(`export ${JSON_TYPE}`);
  const replaced = draw.oneIn(2) ? layers.length : draw.below(layers.length + 1);
  return layers.slice(replaced).reduce(wrap, { type: end }).type;
}

const required = (fields: string) => fields.replace(/(id|name)\?/g, "$1");
