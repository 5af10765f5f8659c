// What `coerce: false` keeps a reader from doing.
import type { Conversion } from "../../model/plan.js";
import { type Primitive, primitiveOf, type Shape } from "../../model/shape.js";
import type { BuiltInName } from "../../model/value-type.js";
import { flatten } from "../../model/walk.js";
import type { Job } from "../core/job.js";

const EXACT_READERS: Readonly<Partial<Record<Primitive, BuiltInName>>> = {
  string: "readExactString",
  number: "readExactNumber",
  boolean: "readExactBoolean",
};
const COERCIONS: ReadonlySet<BuiltInName> = new Set<BuiltInName>([
  "stringToNumber",
  "stringToBoolean",
  "numberToString",
  "numberToBoolean",
  "bigintToString",
  "bigintToNumber",
  "booleanToString",
  "booleanToNumber",
  "dateToString",
]);

export function coerces({ scope, settings }: Job): boolean {
  return scope.options.coerce || settings.isKey === true;
}

/** The reader that takes only JSON's own type for the target, if JSON has one. */
export function exactReaderOf(to: Shape): BuiltInName | undefined {
  const base: Primitive | undefined = primitiveOf(to);
  return base && EXACT_READERS[base];
}

/** Whether the target is a string, number or boolean, and the source is of another type. */
export function needsCoercion(from: Shape, to: Shape): boolean {
  return exactReaderOf(to) !== undefined && primitiveOf(from) !== primitiveOf(to);
}

export function hasCoercion(conversion: Conversion): boolean {
  return flatten(conversion).some((step) => step.kind === "built-in" && COERCIONS.has(step.name));
}
