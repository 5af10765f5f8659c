// How an instance is made again from its own values, so that an update need not write its readonly fields.
import type { Construction, Conversion } from "../../model/plan.js";
import type { TypeOracle } from "../../model/reading.js";
import type { ClassInfo, Field, ObjectShape, Slot } from "../../model/shape.js";
import { genericRef, indexRef, type TypeRef } from "../../model/type-ref.js";
import { looseKey } from "../../model/words.js";
import { namingOf } from "../classes/makers.js";
import { partOf, type Scope, type Side } from "../core/job.js";
import { advise } from "../messages/remedies.js";
import { type Layout, layoutsOf, type Obstacle, propertiesOf, type Target } from "../objects/targets.js";
import { plainName, tagOf } from "../tags/effective-tag.js";

export interface Remaking {
  readonly construction: Construction;
  readonly parameters: readonly Target[];
  /** The fields that are assigned to the new instance. */
  readonly properties: readonly Target[];
  /** The old instance's field for each of those targets. */
  readonly sources: ReadonlyMap<Target, OldValue>;
  /** The keys of the fields that the constructor or factory takes. */
  readonly given: ReadonlySet<string>;
}

export interface OldValue {
  readonly field: Field;
  readonly conversion: Conversion;
}

interface Surroundings {
  readonly types: TypeOracle;
  readonly scope: Scope;
}

export const REPLACE_HELP: string =
  "mark the readonly field - so that the update leaves it, or name a function with func-from= that returns the whole new instance";

/** One key for a parameter, its field, its getter and the private field behind that. */
export function stateKey(field: Field): string {
  return looseKey(plainName(field).replace(/^#/, ""));
}

/** Picks the constructor, or else the factory, that takes the most of an instance's values and loses none. */
export function remakingOf(at: Surroundings, side: Side, shape: ObjectShape, maker?: string): Remaking | Obstacle {
  const spreads = ({ field }: Target): boolean => readable(shape, field) === undefined;
  const layouts: Layout[] | Obstacle = layoutsOf(at, side, shape, spreads, maker);
  if (!Array.isArray(layouts)) return layouts;
  const tried: (Remaking | Obstacle)[] = layouts.map((layout) => remakingBy(at.types, shape, layout));
  const nameOf = ({ construction }: Remaking): string => (construction.kind === "factory" ? construction.fn.name : "");
  const [best, rival] = tried
    .filter((one): one is Remaking => "given" in one)
    .toSorted((a, b) => b.given.size - a.given.size);
  if (best === undefined) return tried[0] ?? { reason: "it has no constructor", help: REPLACE_HELP };
  if (nameOf(best) === "" || rival?.given.size !== best.given.size || nameOf(rival) === nameOf(best)) return best;
  return {
    reason: `${nameOf(best)} and ${nameOf(rival)} fit equally well`,
    help: advise`name the one you mean with ${namingOf(at.scope, side, shape, nameOf(best))}`,
  };
}

/** The getters without a setter that show a nested instance's state. Like readonly fields, a new instance changes them. */
export function getterTargets(at: Surroundings, side: Side, shape: ObjectShape, maker?: string): Target[] {
  const { fields, privateFields = [] } = shape.members();
  if (shape.class === undefined || side.path === at.scope.to.label || fields.every(({ write }) => write !== "none"))
    return [];
  const properties: Target[] = propertiesOf(at.scope, side, shape);
  const remaking: Remaking | Obstacle = remakingOf(at, side, shape, maker);
  // A class that cannot be made again is still updated through what it lets be written.
  if (!("given" in remaking) && properties.some(({ write }) => write !== "readonly")) return [];
  const state: ReadonlySet<string> =
    "given" in remaking ? remaking.given : new Set([...shape.class.state(), ...privateFields].map(stateKey));
  return fields
    .filter((field) => state.has(stateKey(field)) && !properties.some((one) => stateKey(one.field) === stateKey(field)))
    .map((field: Field): Target => {
      const [name, isMethod] = [plainName(field), field.read === "method"];
      const member: TypeRef = indexRef(side.ref, field.name);
      return {
        field: { ...field, name },
        tag: tagOf(at.scope, "to", shape, field),
        write: "readonly",
        side: partOf(side, field.slot(), isMethod ? genericRef("ReturnType", member) : member, { name }, field.place()),
        accessors: isMethod ? { get: field.name } : undefined,
      };
    });
}

function remakingBy(types: TypeOracle, shape: ObjectShape, layout: Layout): Remaking | Obstacle {
  const { construction, parameters } = layout;
  const maker: string = construction.kind === "factory" ? construction.fn.name : "its constructor";
  const taken: Target[] = parameters.flatMap((parameter) => parameter.fields ?? [parameter]);
  const properties: Target[] = layout.properties.filter(
    ({ field, write }) => write !== "readonly" || !isMade(shape, field),
  );
  const sources: Map<Target, OldValue> = new Map();
  for (const target of [...taken, ...properties]) {
    const field: Field | undefined = readable(shape, target.field);
    const conversion: Conversion | undefined = field && handedOn(types, field.slot(), target.side.slot);
    if (field !== undefined && conversion !== undefined) sources.set(target, { field, conversion });
    else if (field !== undefined)
      return {
        reason: `${maker} does not take ${target.field.name} in the type that the instance has`,
        help: REPLACE_HELP,
      };
    else return unreadable(target.field);
  }
  const given: Set<string> = new Set(taken.map(({ field }) => stateKey(field)));
  const kept: Set<string> = new Set([...given, ...[...parameters, ...properties].map(({ field }) => stateKey(field))]);
  const lost: Field | undefined = shape
    .members()
    .privateFields?.find((field) => !kept.has(stateKey(field)) && !isMade(shape, field));
  if (lost !== undefined) return { reason: `a new instance would lose its private ${lost.name}`, help: REPLACE_HELP };
  const skipped: Target | undefined = properties.find(
    ({ field, write }) => write === "readonly" && isParameter(shape.class, field),
  );
  if (skipped !== undefined) return { reason: `${maker} does not take ${skipped.field.name}`, help: REPLACE_HELP };
  return { construction, parameters, properties, sources, given };
}

function unreadable({ name }: Field): Obstacle {
  return {
    reason: `the old value of ${name} cannot be read`,
    help: `give the class a public field or a getter ${name.replace(/^_/, "")}, ${REPLACE_HELP}`,
  };
}

function readable(shape: ObjectShape, wanted: Field): Field | undefined {
  const fields: Field[] = shape.members().fields.filter(({ read }) => read !== "none");
  return (
    fields.find(({ name }) => name === wanted.name) ?? fields.find((field) => stateKey(field) === stateKey(wanted))
  );
}

/** Whether each instance gives the field its value by itself: a constant, or one that follows from the arguments. */
function isMade({ class: info }: ObjectShape, field: Field): boolean {
  const { shape, nullable, undefinable } = field.slot();
  if (shape.kind === "never" || (shape.kind === "literal" && !nullable && !undefinable)) return true;
  return !isParameter(info, field) && info?.computes(field.name) === true;
}

function isParameter(info: ClassInfo | undefined, field: Field): boolean {
  return info?.state().some((parameter) => stateKey(parameter) === stateKey(field)) === true;
}

/** An old value goes on as it is, since a conversion could change it. Only a readonly array is copied. */
function handedOn(types: TypeOracle, from: Slot, to: Slot): Conversion | undefined {
  if (to.shape.kind === "unknown") return { kind: "assign" };
  if ((from.nullable && !to.nullable) || (from.undefinable && !to.undefinable)) return undefined;
  if (from.shape.id === to.shape.id || types.accepts(to.shape, from.shape)) return { kind: "assign" };
  const isCopied: boolean =
    from.shape.kind === "array" &&
    to.shape.kind === "array" &&
    !from.nullable &&
    !from.undefinable &&
    handedOn(types, from.shape.item(), to.shape.item())?.kind === "assign";
  return isCopied ? { kind: "list", from: "array", to: "array", item: { kind: "assign" } } : undefined;
}
