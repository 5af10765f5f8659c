import { type Field, holderOf, type Maker, membersOf, type ObjectShape, type Shape } from "../../model/shape.js";
import { plainName } from "../tags/effective-tag.js";

export interface Located {
  readonly owner: ObjectShape;
  readonly field: Field;
}

/** The fields that a name of `fields` stands for. It may be a path into nested models, and fit several variants. */
export function locateFields(shape: Shape, name: string): Located[] {
  const owners: ObjectShape[] = objectsAt(shape);
  const isNamed = ({ field }: Located): boolean => field.name === name || plainName(field) === name;
  const fields: Located[] = owners.flatMap(locatedIn).filter(isNamed);
  const methodsOf = (owner: ObjectShape): Located[] =>
    (owner.members().callables?.() ?? []).map((field) => ({ owner, field }));
  const named: Located[] = fields.length > 0 ? fields : owners.flatMap(methodsOf).filter(isNamed);
  // `getPin()` stands for `pin` only where no field of that name can be read.
  const isShadowed = ({ owner, field }: Located): boolean =>
    field.name !== name &&
    named.some((other) => other.owner === owner && other.field.name === name && other.field.read !== "none");
  const own: Located[] = named.filter((one) => !isShadowed(one));
  const here: Located[] = own.some(({ field }) => field.read !== "method")
    ? own
    : [...own, ...owners.flatMap(parameterObjectsOf).flatMap(locatedIn).filter(isNamed)];
  const [head = "", ...rest] = name.split(".");
  if (here.length > 0 || rest.length === 0) return here;
  return locateFields(shape, head).flatMap(({ field }) => locateFields(field.slot().shape, rest.join(".")));
}

export function locatedIn(owner: ObjectShape): Located[] {
  return fieldsOf(owner).map((field) => ({ owner, field }));
}

/** The plain objects that a class is made from, as in `constructor(props: Props)`. */
export function parameterObjectsOf({ class: info }: ObjectShape): ObjectShape[] {
  return (info?.possibleMakers() ?? []).flatMap(({ parameters: [first] }) => {
    const shape: Shape | undefined = first?.slot().shape;
    return shape?.kind === "object" && shape.class === undefined ? [shape] : [];
  });
}

/** Its fields, and the parameters that a class is made with. */
export function fieldsOf(shape: ObjectShape): Field[] {
  const makers: readonly Maker[] = shape.class?.possibleMakers() ?? [];
  return [...shape.members().fields, ...makers.flatMap(({ parameters }) => parameters)];
}

export function objectsAt(shape: Shape, depth: number = 0): ObjectShape[] {
  return membersOf(shape).flatMap((member: Shape): ObjectShape[] => {
    const held: Shape | undefined = (holderOf(member)?.content ?? member.awaited?.())?.shape;
    if (held !== undefined && depth <= 8) return objectsAt(held, depth + 1);
    if (member.kind === "object") return [member];
    const inner =
      member.kind === "array" || member.kind === "set"
        ? member.item()
        : member.kind === "map" || member.kind === "record"
          ? member.value()
          : undefined;
    return inner === undefined || depth > 8 ? [] : objectsAt(inner.shape, depth + 1);
  });
}
