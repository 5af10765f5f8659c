// Draws a target and the type of its patch.
import { type Target, withAbsence } from "../absence.js";
import type { Draw } from "../draw.js";
import type { Absence } from "../grammar.js";
import { type Both, both, type Link, type Scope } from "../link.js";
import { linkOf } from "../models.js";
import { drawReplaced, drawScalar } from "./values.js";

export type Field = { name: string; from: Absence; to: Target } &
  /** The patch has no `kept` field, and it has a `hidden` one that the target marks `-`. */
  (
    | { kind: "replaced" | "kept" | "hidden"; link: Link }
    /** The patch has the fields of a `flat` object at its own level, after the object's name. */
    | { kind: "merged" | "flat"; model: Model }
  );

export interface Model extends Both<string> {
  isClass: boolean;
  fields: Field[];
}

export const flatName = (outer: Field, inner: Field) => `${outer.name}_${inner.name}`;

function drawField(draw: Draw, scope: Scope, depth: number, flat: boolean): Field {
  const from = { optional: flat || !draw.oneIn(4), null: flat || draw.oneIn(3), undefined: draw.oneIn(4) };
  const to = { optional: draw.oneIn(4), null: draw.oneIn(3), undefined: false };
  const nesting = depth > 0 ? (["merged", "merged", "merged", "flat"] as const) : [];
  const kind = flat
    ? "scalar"
    : draw.pick(["scalar", "scalar", "scalar", "replaced", "kept", "hidden", ...nesting] as const);
  const name = scope.fresh(kind);
  if (kind === "merged" || kind === "flat") {
    return { kind, name, from, to, model: drawModel(draw, scope, depth - 1, kind === "flat") };
  }
  const link = linkOf(kind === "replaced" ? drawReplaced(draw) : drawScalar(draw), scope);
  if (kind === "kept" || kind === "hidden") return { kind, name, from, to: { ...to, null: false }, link };
  return { kind: "replaced", name, from, to: { ...to, default: draw.oneIn(4) ? link.constant : undefined }, link };
}

const property = (name: string, type: string, absence: Absence, required = "") =>
  `${name}${absence.optional ? "?" : required}: ${withAbsence(type, absence)};`;

function patchLines(field: Field, name = field.name): string[] {
  if (field.kind === "kept") return [];
  if (field.kind === "flat") return field.model.fields.flatMap((inner) => patchLines(inner, flatName(field, inner)));
  return [property(name, ("link" in field ? field.link : field.model).from, field.from)];
}

function targetLine(field: Field, isClass: boolean): string {
  const tag =
    field.kind === "hidden" ? "-" : field.to.default === undefined ? "" : `default=${JSON.stringify(field.to.default)}`;
  const type = ("link" in field ? field.link : field.model).to;
  return `${tag && `/** @map ${tag} */ `}${property(field.name, type, field.to, isClass ? "!" : "")}`;
}

export function drawModel(draw: Draw, scope: Scope, depth: number, flat = false): Model {
  const fields = draw.several(1, 3, () => drawField(draw, scope, depth, flat));
  // A patch has at least one field to give.
  while (fields.every(({ kind }) => kind === "kept" || kind === "hidden"))
    fields.push(drawField(draw, scope, depth, flat));
  const isClass = draw.oneIn(3);
  const names = both((side) => scope.fresh(side === "from" ? "Patch" : "Model"));
  if (!flat) scope.declare(`interface ${names.from} {\n${fields.flatMap((field) => patchLines(field)).join("\n")}\n}`);
  const lines = fields.map((field) => targetLine(field, isClass));
  scope.declare(`${isClass ? "class" : "interface"} ${names.to} {\n${lines.join("\n")}\n}`);
  return { ...names, isClass, fields };
}
