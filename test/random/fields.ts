// Decides how each side spells and tags a field.
import { MISSING, sampleSlot, type Target, withAbsence } from "./absence.js";
import type { LinkOf } from "./collections.js";
import type { Draw } from "./draw.js";
import type { Choice, Field, ObjectNode } from "./grammar.js";
import { namedFunctionLink } from "./leaves.js";
import { type Both, both, type Sample, type Scope, type Side } from "./link.js";
import { isParameterName } from "./names.js";

export interface Property {
  name: string;
  type: string;
  optional?: boolean;
  tag?: string;
  member?: Choice<"member">;
  initializer?: unknown;
  /** The field is the only one of an inline object, which the model has under this name. */
  outer?: { name: string; tag?: string };
}

/** A side that lacks the field is undefined. */
export interface FieldLink extends Both<Property | undefined> {
  sample(draw: Draw): Sample;
}

type Spelling = Pick<Property, "name" | "outer"> & { key?: string };

function spell(name: string, match: Choice<"match">, scope: Scope): Both<Spelling> {
  const on = (marked: Spelling, other: Spelling) => both((side) => (match.startsWith(side) ? marked : other));
  const word = scope.fresh("part");
  const simple = /^[a-z][a-z\d]*$/i.test(name);
  if (match === "loose" && simple) return { from: { name }, to: { name: `_${name.toUpperCase()}` } };
  if (match.endsWith("Tag")) {
    const quotable = !/["\\\n\u2028]|\*\/|^$/.test(name) && name.length % 2 === 0;
    return quotable ? on({ name: word, key: `"${name}"` }, { name }) : on({ name, key: word }, { name: word });
  }
  if (match.endsWith("Path")) {
    const inner = /^[a-z_]\w*$/i.test(name) ? name : "inner";
    return on({ name, key: `${word}.${inner}` }, { name: inner, outer: { name: word } });
  }
  if (match.endsWith("Spread")) {
    return on({ name, outer: { name: `${word}s`, tag: `... prefix=${word}_` } }, { name: `${word}_${name}` });
  }
  if (match.endsWith("Nest") && simple) return on({ name, outer: { name: word } }, { name: `${word}_${name}` });
  return both(() => ({ name }));
}

export function fieldLink(field: Field, owner: ObjectNode, scope: Scope, linkOf: LinkOf): FieldLink {
  const extra = scope.shared ? "none" : field.extra;
  const spelling = spell(field.name, scope.shared ? "same" : field.match, scope);
  const named = extra === "func" ? namedFunctionLink(scope) : undefined;
  const { backReferences } = scope;
  const link = named ?? linkOf(field.node, scope);
  const inClass = (side: Side) => owner[side].form === "class" && !spelling[side].outer;
  const member = both((side): Choice<"member"> => {
    const wanted = field.members[side].member;
    if (wanted === "field" || wanted === "readonly") return wanted;
    const fits = inClass(side) && !field[side].optional && isParameterName(spelling[side].name);
    return fits ? wanted : "field";
  });
  const isParameter = member.from === "parameter" || member.to === "parameter";
  if (isParameter && scope.backReferences > backReferences) scope.hasCycleInParameter = true;

  const to: Target = { ...field.to };
  if (extra === "default") to.default = link.constant;
  if (extra === "initializer" && inClass("to") && member.to !== "accessor") to.initializer = link.constant;
  const from: Target = { ...field.from };
  // With both optional and `undefined` on a shared type, a drawn `undefined` would be kept or dropped by the option.
  if (scope.shared && from.optional) from.undefined = false;
  const absence = { from, to };
  const omitEmpty = extra === "omitempty" && field.node.kind === "scalar" && (to.optional || to.null || to.undefined);
  const options = {
    from: named?.tag,
    to: to.default === undefined ? undefined : `default=${JSON.stringify(to.default)}`,
  };

  return {
    ...both((side): Property => {
      const { key = "", ...place } = spelling[side];
      const tag = `${key}${omitEmpty && side === "from" ? ",omitempty" : ""} ${options[side] ?? ""}`.trim();
      const { optional, initializer } = absence[side];
      return {
        ...place,
        type: withAbsence(link[side], absence[side]),
        optional,
        tag,
        member: member[side],
        initializer,
      };
    }),
    sample: (draw) => sampleSlot(draw, link, absence, omitEmpty),
  };
}

export function fixedField(properties: Partial<Both<Property>>, from: unknown, to: unknown, lossy = false): FieldLink {
  return {
    from: properties.from,
    to: properties.to,
    sample(draw) {
      draw.lossy ||= lossy;
      return { from, to };
    },
  };
}

/** A field without a partner. */
export function leftoverLinks({ leftover }: ObjectNode, scope: Scope): FieldLink[] {
  if (leftover === "none" || scope.shared) return [];
  const text = { name: scope.fresh("spare"), type: "string" };
  const optional = { ...text, optional: true };
  if (leftover === "source") scope.invertible = false;
  const links = {
    source: fixedField({ from: text }, "secret", MISSING),
    hidden: fixedField({ from: { ...optional, tag: "-" }, to: optional }, "secret", MISSING, true),
    optional: fixedField({ to: optional }, MISSING, MISSING),
    default: fixedField({ to: { ...text, tag: 'default="a b"' } }, MISSING, "a b"),
    constant: fixedField({ to: { ...text, type: '"only"' } }, MISSING, "only"),
  };
  return [links[leftover]];
}
