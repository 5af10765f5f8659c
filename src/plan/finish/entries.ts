import type { ConfigEntry, MappingOptions } from "../../model/config.js";
import { type Diagnostic, placeKey } from "../../model/diagnostic.js";
import type { FieldOverride, Model } from "../../model/reading.js";
import { isUntyped } from "../../model/shape.js";
import { dropping, nearest, respelling, withSuggestion } from "../../model/suggest.js";
import { listWords } from "../../model/words.js";
import { groupBy } from "../../support/collections.js";
import type { Scope } from "../core/job.js";
import type { Registry } from "../core/planner.js";
import { objectsIn } from "../core/type-walk.js";
import { entryKey } from "../enums/members.js";
import { crossesList } from "../scope/computed-fields.js";
import { fieldsOf, locateFields, objectsAt } from "../scope/locate.js";
import { allowedFields, namesOf, ownFields } from "../scope/only-fields.js";
import { appliedKey } from "../scope/used-settings.js";
import { ignoredAs, plainName } from "../tags/effective-tag.js";

type Problem = Pick<Diagnostic, "message" | "help"> & Partial<Diagnostic>;

/** One mapping's view of an entry. An inherited entry needs to fit only one of the mappings that have it. */
interface Use {
  readonly entry: ConfigEntry;
  readonly problem: (() => Problem) | undefined;
}

/** Lists the uses of each scope, or of each group of scopes. */
type Uses = readonly (readonly [destination: string, uses: readonly Use[]])[];

/** Names in `fields`, `only-fields` and `ignore-fields` that the models lack. */
export function checkFieldNames(scopes: readonly Scope[], witnesses: Set<string>): Diagnostic[] {
  const usesOf = (scope: Scope): Use[] => {
    const { mapping, options, inverse, from, to } = scope;
    const computed: Use[] = mapping.computed[inverse ? "inverse" : "direct"].map((override) =>
      computedUse(override, scope),
    );
    const allowed: Use[] = (allowedFields(scope) ?? []).map((entry) => allowedUse(entry, to));
    if (inverse) return [...computed, ...allowed];
    const isApplied = ({ tag }: FieldOverride): boolean =>
      mapping.config.declaration !== undefined &&
      scopes.some((one) => one.mapping === mapping && one.applied.has(appliedKey(tag, "field")));
    return [
      ...[from, to].flatMap((model) =>
        model.overrides.map((override) => fieldUse(override, model, isApplied(override))),
      ),
      ...computed,
      ...allowed,
      ...options.ignoreFields.map((entry) => ignoredUse(entry, from, to, options)),
    ];
  };
  return unfitting(
    scopes.map((scope) => [scope.mapping.destination, usesOf(scope)]),
    witnesses,
  );
}

/** Entries of `enum-map` and `enum-fallback` that fit no members, or those of several enums. */
export function checkEnumEntries(
  scopes: readonly Scope[],
  { entries }: Registry,
  witnesses: Set<string>,
): Diagnostic[] {
  return unfitting(
    [...groupBy(scopes, ({ mapping }) => mapping)].map(([{ destination }, directions]): Uses[number] => {
      const { enumMap = [], enumFallback = [] } = directions[0]?.options ?? {};
      const uses = [...enumMap, ...enumFallback].map((entry: ConfigEntry): Use => {
        const written: string = enumMap.includes(entry)
          ? `enum-map has ${entry.name}: ${entry.value}`
          : `enum-fallback has ${entry.name}`;
        const byScope = directions.map(({ key }) => [...(entries.get(entryKey(entry))?.get(key) ?? [])]);
        const enums: string[] =
          byScope.map((names) => names.filter((name) => name !== undefined)).find((names) => names.length > 1) ?? [];
        if (byScope.flat().length === 0) {
          return {
            entry,
            problem: () => ({
              message: `${written}, which fits no enum or literal union that this mapping converts`,
              help: "write each member as Enum.MEMBER, MEMBER or its literal value, or remove the entry",
              remedies: dropping(entry.place, entry.name),
            }),
          };
        }
        const problem = (): Problem => ({
          message: `${written}, which fits ${listWords(enums, "and")}`,
          help: `write the enum's name too, as in ${enums[0]}.${entry.name}`,
          remedies: enums.flatMap((name) => respelling(entry.place, entry.name, `${name}.${entry.name}`)),
        });
        return { entry, problem: enums.length > 1 ? problem : undefined };
      });
      return [destination, uses];
    }),
    witnesses,
  );
}

/** A function that nothing calls would be lost in silence, so that is an error even where the target has the field. */
function computedUse(override: FieldOverride, { to, applied }: Scope): Use {
  const { name, entry, tag } = override;
  const use: Use = fieldUse(override, to, applied.has(appliedKey(tag, "field")));
  if (
    use.problem !== undefined ||
    !crossesList(to.slot.shape, name.split(".")) ||
    applied.has(appliedKey(tag, "field"))
  )
    return use;
  const problem = (): Problem => ({
    message: `fields has a function for ${name}, which lies inside a collection or a union of ${to.label}`,
    help: "declare a mapper for the nested pair and compute the field there, or compute the whole collection",
  });
  return { entry, problem };
}

/** `isApplied` also holds for a parameter that only a mapper's `construct` has. */
function fieldUse({ name, entry }: FieldOverride, model: Model, isApplied: boolean): Use {
  if (isApplied || locateFields(model.slot.shape, name).length > 0) return { entry, problem: undefined };
  const known = (): string[] =>
    objectsAt(model.slot.shape)
      .flatMap(fieldsOf)
      .map(({ name }) => name);
  return {
    entry,
    problem: () => ({
      message: `fields names ${entry.name}, which ${model.label} does not have`,
      ...misspelled(entry, known(), "remove the entry, or move it to the other side"),
    }),
  };
}

function allowedUse(entry: ConfigEntry, to: Model): Use {
  const known: string[] = ownFields(to).flatMap(({ field }) => namesOf(field));
  const problem = (): Problem => ({
    message: `only-fields names ${entry.name}, which ${to.label} does not have`,
    ...misspelled(entry, known, "remove it: the list takes the names of the target's own fields"),
  });
  return { entry, problem: known.includes(entry.name) ? undefined : problem };
}

function ignoredUse(entry: ConfigEntry, from: Model, to: Model, options: MappingOptions): Use {
  // Untyped data can have any key, and a reader that throws on unknown keys lets the ignored ones pass.
  const isOpen: boolean = [from, to].some(
    ({ slot: { shape } }) => isUntyped(shape) || shape.isKeyless?.() || shape.kind === "record",
  );
  if (isOpen && (entry.inherited || options.unmappedSource === "error")) return { entry, problem: undefined };
  const known: Set<string> = new Set();
  for (const { slot, tagName } of [from, to]) {
    for (const shape of objectsIn(slot.shape, true, true)) {
      const names: string[] = [...fieldsOf(shape), ...(shape.members().privateFields ?? [])].flatMap((field) => [
        field.name,
        plainName(field),
      ]);
      if (names.some((name) => ignoredAs({ options }, name).includes(entry))) return { entry, problem: undefined };
      for (const name of names) known.add(name);
      const keys = isOpen ? shape.members().fields.flatMap((field) => field.tag(tagName)?.key ?? []) : [];
      if (keys.some((key) => ignoredAs({ options }, key).includes(entry))) return { entry, problem: undefined };
    }
  }
  return {
    entry,
    problem: () => ({
      ...(isOpen && { code: "unused-setting", severity: "warning" }),
      message: `ignore-fields names ${entry.name}, which neither ${from.label} nor ${to.label} has at any depth`,
      ...misspelled(entry, [...known], "remove it"),
    }),
  };
}

function misspelled(
  { name, place }: ConfigEntry,
  known: readonly string[],
  removal: string,
): Pick<Problem, "help" | "remedies"> {
  const remedies = [...respelling(place, name, nearest(name, known)), ...dropping(place, name)];
  return { help: withSuggestion(name, known, removal), remedies };
}

/** `witnesses` gains the first destination that each inherited entry fits. */
function unfitting(all: Uses, witnesses: Set<string>): Diagnostic[] {
  const uses = all.flatMap(([destination, own]) => own.map((use) => ({ ...use, destination })));
  // Through an anchor or a constant, another mapping may need the entry as it is, if only to hide a field.
  const isNeeded = ({ place }: ConfigEntry): boolean =>
    uses.some(({ entry, problem }) => problem === undefined && placeKey(entry.place) === placeKey(place));
  return [...groupBy(uses, (use) => (use.entry.inherited ? use.entry : use)).values()].flatMap(
    (group): Diagnostic[] => {
      const [first] = group;
      const fitting = group.find(({ problem }) => problem === undefined);
      if (fitting?.entry.inherited) witnesses.add(fitting.destination);
      if (first?.problem === undefined || fitting !== undefined) return [];
      const { entry, destination } = first;
      return [
        {
          code: "bad-config",
          severity: "error",
          place: entry.place,
          destination,
          ...first.problem(),
          ...(isNeeded(entry) && { remedies: [] }),
        },
      ];
    },
  );
}
