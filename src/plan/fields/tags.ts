import type { Field, ObjectShape, Slot } from "../../model/shape.js";
import type { Tag, TagFault } from "../../model/tag.js";
import { functionsNamed } from "../functions.js";
import type { Job, Landing, NamedFunction, Scope, Side, SideName } from "../job.js";

/** The config's tag for the field, else the source's. `ignore-fields` marks it `-` over both. */
export function tagOf(scope: Scope, side: SideName, owner: ObjectShape, field: Field): Tag | undefined {
  const tag: Tag | undefined =
    scope.overrides[side].get(overrideKey(owner, field.name)) ?? field.tag(scope[side].tagName);
  return isIgnored(scope, field) ? { ...tag, role: "hidden" } : tag;
}

export function isIgnored({ options }: Scope, field: Field): boolean {
  return options.ignoreFields.some(({ name }) => name === field.name || name === plainName(field));
}

export function overrideKey(owner: ObjectShape, name: string): string {
  return `${owner.id} ${name}`;
}

/** `getName()` stands for `name`. */
export function plainName({ name, read }: Field): string {
  return read === "method" ? name.replace(/^get_?(.)/u, (_whole: string, first: string) => first.toLowerCase()) : name;
}

export function keyOfField(field: Field, tag: Tag | undefined): readonly string[] {
  return tag?.key ?? [plainName(field)];
}

/** Why a field of this type cannot be keyed `...`. */
export function spreadFault({ shape }: Slot): TagFault {
  const reason: string = shape.kind === "object" ? "it would be flattened into itself" : "it is not one object type";
  return { message: `... cannot flatten ${shape.text()}, as ${reason}`, help: "give the field a key instead" };
}

/** A function that a tag names is picked nowhere else, even if this direction does not call it. */
export function reserveFunctions({ planner, scope }: Job, tag: Tag | undefined): void {
  for (const name of [tag?.funcTo, tag?.funcFrom]) {
    if (name !== undefined) for (const fn of functionsNamed(scope, name)) planner.reserved.add(fn);
  }
}

/** The job for one field of an object, with what the two tags say. */
export function fieldJob(
  owner: Job,
  from: Side,
  to: Side,
  source: Tag | undefined,
  target: Tag | undefined,
  landing: Landing,
): Job {
  const { planner, scope, depth, update } = owner;
  reserveFunctions(owner, source);
  const named: NamedFunction | undefined =
    target?.funcFrom !== undefined
      ? { name: target.funcFrom, place: target.place }
      : source?.funcTo !== undefined
        ? { name: source.funcTo, place: source.place }
        : undefined;
  return {
    planner,
    scope,
    from,
    to,
    landing: source?.omitEmpty || target?.omitEmpty ? { ...landing, omitEmpty: true } : landing,
    epoch: target?.epoch ?? source?.epoch ?? scope.options.epoch,
    encoding: target?.encoding ?? source?.encoding ?? scope.options.encoding,
    depth: depth + 1,
    within: [],
    named,
    update,
  };
}
