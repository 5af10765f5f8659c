import type { Construction, FieldPlan } from "../../model/plan.js";
import type { ClassInfo, Field, Maker, ObjectShape, Shape } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { genericRef, indexRef, pathStep, type SymbolRef, typeofRef, type TypeRef } from "../../model/type-ref.js";
import { listWords, looseKey } from "../../model/words.js";
import { partOf, type Scope, type Side } from "../job.js";
import { overrideKey, tagOf } from "./tags.js";

/** A place in the target that can be given a value. */
export interface Target {
  readonly field: Field;
  readonly tag: Tag | undefined;
  readonly write: FieldPlan["write"];
  readonly side: Side;
  /** For the one object parameter of a constructor: its fields, as the class needs them. */
  readonly fields?: readonly Target[] | undefined;
}

/** One way to make the target. */
export interface Layout {
  readonly construction: Construction;
  readonly parameters: readonly Target[];
  /** Those that the parameters do not cover. */
  readonly properties: readonly Target[];
}

export interface Obstacle {
  readonly reason: string;
  readonly help: string;
}

export function propertiesOf(scope: Scope, owner: Side, shape: ObjectShape): Target[] {
  return shape.members().fields.flatMap((field: Field): Target[] => {
    if (field.write === "none") return [];
    const side: Side = partOf(
      owner,
      field.slot(),
      indexRef(owner.ref, field.name),
      pathStep(field.name),
      field.place(),
    );
    return [{ field, tag: tagOf(scope, "to", shape, field), write: field.write, side }];
  });
}

/** The ways to make the target, constructors before factories; or why there is none. */
export function layoutsOf(
  scope: Scope,
  owner: Side,
  shape: ObjectShape,
  spreads: (parameter: Target) => boolean,
): Layout[] | Obstacle {
  const properties: Target[] = propertiesOf(scope, owner, shape);
  if (shape.class !== undefined) return classLayouts(scope, owner, shape, shape.class, properties, spreads);
  const { methods, branded, fields } = shape.members();
  const help: string = `for a field, export a function that returns ${shape.text()} from a --cf source`;
  if (methods.length > 0)
    return {
      reason: `a plain object would lack its ${listWords(methods, "and")}`,
      help: `map to a class that implements it, or ${help}`,
    };
  if (branded && !scope.options.castBrands)
    return { reason: "it is a branded type", help: `${help}, or set cast-brands to cast with no check` };
  const needsCast: boolean =
    branded || fields.some(({ name, optional }) => optional && name in Object.prototype && name !== "__proto__");
  return [{ construction: { kind: "literal", needsCast }, parameters: [], properties }];
}

function classLayouts(
  scope: Scope,
  owner: Side,
  shape: ObjectShape,
  info: ClassInfo,
  properties: readonly Target[],
  spreads: (parameter: Target) => boolean,
): Layout[] | Obstacle {
  const symbol: SymbolRef | undefined = info.symbol();
  const help: string = `for a field, export a function that returns ${shape.text()} from a --cf source`;
  if (symbol === undefined) return { reason: "the class is not exported", help: `export it, or ${help}` };
  const makers: Maker[] = [...(info.abstract ? [] : info.constructors()), ...info.factories()];
  if (makers.length === 0) {
    return info.abstract
      ? { reason: "the class is abstract", help: `map to a subclass, or ${help}` }
      : {
          reason: "its constructor is not public, and no static method returns an instance",
          help: `add a static factory, or ${help}`,
        };
  }
  return makers.map(({ factory, parameters: declared }: Maker): Layout => {
    const list: TypeRef =
      factory?.symbol === undefined
        ? genericRef("ConstructorParameters", typeofRef(symbol))
        : genericRef("Parameters", typeofRef(factory.symbol));
    const parameters = declared.map((field: Field, index: number): Target => {
      const side: Side = partOf(owner, field.slot(), indexRef(list, index), pathStep(field.name), field.place());
      const target: Target = { field, tag: tagOf(scope, "to", shape, field), write: "argument", side };
      const inner: Shape = side.slot.shape;
      const isAlone: boolean = index === 0 && declared.slice(1).every(({ optional }) => optional);
      if (
        !isAlone ||
        inner.kind !== "object" ||
        (inner.class !== undefined && inner.id !== shape.id) ||
        !spreads(target)
      )
        return target;
      const whole: Side = { ...side, path: owner.path, name: inner.name() ?? `${owner.name}Fields` };
      return { ...target, write: "fields", side: whole, fields: parameterFields(scope, whole, inner, shape) };
    });
    const covered: Set<string> = new Set(
      parameters.flatMap((target) => target.fields ?? [target]).map(({ field }) => looseKey(field.name)),
    );
    return {
      construction: factory === undefined ? { kind: "new", symbol } : { kind: "factory", fn: factory },
      parameters,
      properties: properties.filter(({ field }) => !covered.has(looseKey(field.name))),
    };
  });
}

/** `Partial<User>` makes every field optional, but the class still needs those that it requires. */
function parameterFields(scope: Scope, side: Side, parameter: ObjectShape, owner: ObjectShape): Target[] {
  const twins: Map<string, Field> = new Map(owner.members().fields.map((field) => [field.name, field]));
  return propertiesOf(scope, side, parameter).flatMap((target: Target): Target[] => {
    const { field } = target;
    const twin: Field | undefined = twins.get(field.name);
    if (twin === undefined) return [target];
    const [here, there] = [field.place(), twin.place()];
    const isDerived: boolean =
      here?.file === there?.file && here?.line === there?.line && here?.column === there?.column;
    if (isDerived && twin.write === "none") return field.optional ? [] : [target];
    const tag: Tag | undefined = scope.overrides.to.has(overrideKey(owner, twin.name))
      ? tagOf(scope, "to", owner, twin)
      : (target.tag ?? tagOf(scope, "to", owner, twin));
    if (!isDerived || !field.optional || twin.optional) return [{ ...target, tag }];
    const slot = { ...target.side.slot, undefinable: twin.slot().undefinable && !twin.initialized };
    return [
      {
        ...target,
        tag,
        field: { ...field, optional: false, initialized: twin.initialized },
        side: { ...target.side, slot },
      },
    ];
  });
}
