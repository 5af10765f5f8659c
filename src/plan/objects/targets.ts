import type { Accessors, Construction, Conversion, FieldPlan, FieldSource } from "../../model/plan.js";
import type { TypeOracle } from "../../model/reading.js";
import type { Help } from "../../model/remedy.js";
import type { ClassInfo, Field, Maker, ObjectShape, Shape, Slot } from "../../model/shape.js";
import { slotStructure } from "../../model/structure.js";
import type { Tag } from "../../model/tag.js";
import { genericRef, indexRef, slotRef, type SymbolRef, typeofRef, type TypeRef } from "../../model/type-ref.js";
import { listWords, looseKey } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { makersNamed } from "../classes/makers.js";
import { type TypePart, partOf, type Scope, type Side } from "../core/job.js";
import { advise, bareOption, CF_SOURCE } from "../messages/remedies.js";
import { plainName, tagOf } from "../tags/effective-tag.js";

/** A place in the target that can be given a value. */
export interface Target {
  readonly field: Field;
  readonly tag: Tag | undefined;
  readonly write: FieldPlan["write"];
  readonly side: Side;
  /** For the one object parameter of a constructor: its fields, as the class needs them. */
  readonly fields?: readonly Target[] | undefined;
  /** The function that `construct` names gives it a value, so it is no mistake if it has no source. */
  readonly isSet?: boolean | undefined;
  /** Whether the constructor gives it a value through `super`, so that it needs no source. */
  readonly isSetBySuper?: (() => boolean) | undefined;
  /** Its type requires it, but `,optional` lets it go without a value. */
  readonly isLoosened?: boolean | undefined;
  readonly accessors?: Accessors | undefined;
}

/** One way to make the target. */
export interface Layout {
  readonly construction: Construction;
  readonly parameters: readonly Target[];
  /** These are the fields that no parameter fills. */
  readonly properties: readonly Target[];
}

export interface Obstacle {
  readonly reason: string;
  readonly help: Help;
}

export function propertiesOf(scope: Scope, owner: Side, shape: ObjectShape): Target[] {
  return shape.members().fields.flatMap((field: Field): Target[] => {
    if (field.write === "none") return setterTargets(scope, owner, shape, field);
    const side: Side = partOf(owner, field.slot(), indexRef(owner.ref, field.name), field, field.place());
    return [{ field, tag: tagOf(scope, "to", shape, field), write: field.write, side }];
  });
}

/** Returns `setName(value)` as the target `name`, if the class has no other way to write that. */
function setterTargets(scope: Scope, owner: Side, shape: ObjectShape, getter: Field): Target[] {
  const { setter } = getter;
  const name: string = plainName(getter);
  if (
    setter === undefined ||
    shape.members().fields.some((other) => other.write !== "none" && looseKey(other.name) === looseKey(name))
  )
    return [];
  const tags: Tag[] = [tagOf(scope, "to", shape, getter), setter.tag(scope.to.tagName)].filter(isDefined);
  const ref: TypeRef = indexRef(genericRef("Parameters", indexRef(owner.ref, setter.name)), 0);
  return [
    {
      field: { ...setter, name },
      tag: tags.find(({ role }) => role === "hidden") ?? tags[0],
      write: "setter",
      side: partOf(owner, setter.slot(), ref, { name }, setter.place()),
      isSet: true,
      accessors: { get: getter.name, set: setter.name },
    },
  ];
}

/** Applies `,optional`. A parameter cannot be left out, so it stays as it is. */
export function loosened(target: Target): Target {
  const { field, tag, write } = target;
  if (!tag?.optional || field.optional || write === "argument" || write === "fields") return target;
  return { ...target, field: { ...field, optional: true }, isLoosened: true };
}

export function fieldPlanOf(
  { field, write, accessors, side }: Target,
  source: FieldSource,
  conversion: Conversion,
): FieldPlan {
  const slot: Slot = field.optional || field.initialized ? { ...side.slot, undefinable: false } : side.slot;
  return { name: field.name, write, accessors, type: slotRef(side.ref, slot), source, conversion, place: side.place };
}

/** The ways to make the target, constructors before factories, or only the `named` ones; or why there is none. */
export function layoutsOf(
  { types, scope }: { readonly types: TypeOracle; readonly scope: Scope },
  owner: Side,
  shape: ObjectShape,
  spreads: (parameter: Target) => boolean,
  named: string | undefined,
): Layout[] | Obstacle {
  const properties: Target[] = propertiesOf(scope, owner, shape);
  const chosen: Maker[] = named === undefined ? [] : makersNamed(types, scope, shape, named);
  const makers: Maker[] | Obstacle | undefined =
    chosen.length > 0 ? chosen : shape.class && pickableMakers(types, scope, shape, shape.class);
  if (makers !== undefined && !Array.isArray(makers)) return makers;
  if (makers !== undefined) {
    const layouts = makers
      .map((maker) => layoutOf(scope, owner, shape, maker, properties, spreads, chosen.length > 0))
      .filter(isDefined);
    return layouts.length > 0
      ? layouts
      : { reason: "the class is not exported", help: advise`export it, or ${functionHelp(shape)}` };
  }
  const { methods, branded, fields } = shape.members();
  if (methods.length > 0)
    return {
      reason: `a plain object would lack its ${listWords(methods, "and")}`,
      help: advise`map to a class that implements it, or ${functionHelp(shape)}`,
    };
  if (branded && !scope.options.castBrands)
    return {
      reason: "it is a branded type",
      help: advise`${functionHelp(shape)}, or set ${bareOption("castBrands", true)} to cast with no check`,
    };
  const needsCast: boolean =
    branded || fields.some(({ name, optional }) => optional && name in Object.prototype && name !== "__proto__");
  return [{ construction: { kind: "literal", needsCast }, parameters: [], properties }];
}

export function functionHelp(shape: Shape): Help {
  return advise`export a function that returns ${shape.text()} from ${CF_SOURCE}, and for a mapping's own target name it with ${bareOption("construct")}`;
}

function pickableMakers(
  types: TypeOracle,
  { mapping }: Scope,
  shape: ObjectShape,
  info: ClassInfo,
): Maker[] | Obstacle {
  const help: Help = functionHelp(shape);
  if (info.symbol() === undefined && info.isInPackage)
    return { reason: "its package is not known to export the class at run time", help };
  if (info.symbol() === undefined) return { reason: "the class is not exported", help: advise`export it, or ${help}` };
  const factories: readonly Maker[] = info.factories(mapping.unwrappers);
  const circular: Maker[] = factories.filter(({ factory }) => factory && types.callsInto(factory, mapping.location));
  const makers: Maker[] = [
    ...(info.abstract ? [] : info.constructors()),
    ...factories.filter((maker) => !circular.includes(maker)),
  ];
  if (makers.length > 0) return makers;
  if (info.abstract) return { reason: "the class is abstract", help: advise`map to a subclass, or ${help}` };
  const why: string =
    circular[0] === undefined
      ? "no static method returns an instance"
      : `${circular[0].factory?.name} calls a converter of this destination`;
  return { reason: `its constructor is not public, and ${why}`, help: advise`add a static factory, or ${help}` };
}

/** Undefined for the constructor of a class that cannot be imported. */
function layoutOf(
  scope: Scope,
  owner: Side,
  shape: ObjectShape,
  { factory, parameters: declared }: Maker,
  properties: readonly Target[],
  spreads: (parameter: Target) => boolean,
  isNamed: boolean,
): Layout | undefined {
  const symbol: SymbolRef | undefined = factory?.symbol ?? shape.class?.symbol();
  if (symbol === undefined) return undefined;
  const list: TypeRef = genericRef(factory === undefined ? "ConstructorParameters" : "Parameters", typeofRef(symbol));
  const parameters = declared.map((field: Field, index: number): Target => {
    // The compiler makes up a name such as `__0` for a parameter that is destructured.
    const step: TypePart = /^__\d+$/.test(field.name) ? ` (parameter ${index + 1})` : field;
    // The parameters of a generic class do not show the type arguments of this instance.
    const written: TypeRef | undefined = shape.contents?.().length ? slotStructure(field.slot()) : undefined;
    const side: Side = partOf(owner, field.slot(), written ?? indexRef(list, index), step, field.place());
    const target: Target = { field, tag: tagOf(scope, "to", shape, field), write: "argument", side };
    const inner: Shape = side.slot.shape;
    const isAlone: boolean = index === 0 && declared.slice(1).every(({ optional }) => optional);
    const isBag = (bag: ObjectShape): boolean =>
      bag.id === shape.id || (bag.class === undefined && bag.members().methods.length === 0);
    if (!isAlone || inner.kind !== "object" || !isBag(inner) || !spreads(target)) return target;
    const whole: Side = { ...side, path: owner.path, field: owner.field, name: inner.name() ?? `${owner.name}Fields` };
    return { ...target, write: "fields", side: whole, fields: parameterFields(scope, whole, inner, shape) };
  });
  const covered: Set<string> = new Set(
    parameters.flatMap((target) => target.fields ?? [target]).map(({ field }) => looseKey(field.name)),
  );
  // A function that the user named answers for what it returns, so a field that it sets needs no source.
  const isSet = ({ name, initialized }: Field): boolean =>
    isNamed &&
    factory !== undefined &&
    (shape.class === undefined || initialized || shape.class.state().some((own) => own.name === name));
  return {
    construction: factory === undefined ? { kind: "new", symbol } : { kind: "factory", fn: factory },
    parameters,
    properties: properties
      .filter(({ field }) => !covered.has(looseKey(field.name)))
      .map((target) =>
        isSet(target.field)
          ? { ...target, isSet: true, field: { ...target.field, initialized: true } }
          : { ...target, isSetBySuper: () => shape.class?.setsThroughSuper(target.field.name) === true },
      ),
  };
}

/** `Partial<User>` makes every field optional, but the class still needs those that it requires. */
function parameterFields(scope: Scope, side: Side, parameter: ObjectShape, owner: ObjectShape): Target[] {
  const twins: Map<string, Field> = new Map(owner.members().fields.map((field) => [field.name, field]));
  const concealed: readonly Field[] = owner.members().privateFields ?? [];
  return propertiesOf(scope, side, parameter).flatMap((target: Target): Target[] => {
    const { field } = target;
    const twin: Field | undefined = twins.get(field.name);
    if (twin === undefined) {
      const own: Field | undefined = concealed.find(({ name }) => name.replace(/^[#_]/, "") === field.name);
      const ofOwn: Tag | undefined =
        own && target.tag?.entry === undefined ? tagOf(scope, "to", owner, own) : undefined;
      return [ofOwn?.role === "hidden" ? { ...target, tag: ofOwn } : target];
    }
    const [here, there] = [field.place(), twin.place()];
    const isDerived: boolean =
      here?.file === there?.file && here?.line === there?.line && here?.column === there?.column;
    if (isDerived && twin.write === "none") return field.optional ? [] : [target];
    const ofTwin: Tag | undefined = tagOf(scope, "to", owner, twin);
    const tag: Tag | undefined =
      ofTwin?.entry !== undefined || ofTwin?.role === "hidden" ? ofTwin : (target.tag ?? ofTwin);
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
