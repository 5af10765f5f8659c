import type { ConfigEntry, MappingOptions } from "../../model/config.js";
import type { Diagnostic } from "../../model/diagnostic.js";
import type { Model } from "../../model/reading.js";
import { isUntyped } from "../../model/shape.js";
import { listWords } from "../../model/words.js";
import { groupBy } from "../../support/lazy.js";
import { withSuggestion } from "../../support/suggest.js";
import { ignoredAs, plainName } from "../fields/effective-tag.js";
import { objectsIn } from "../fields/hidden.js";
import type { Scope } from "../job.js";
import type { Registry } from "../planner.js";
import { fieldsOf, locateFields, objectsAt } from "../scopes.js";
import { entryKey } from "../unions/members.js";

/** One mapping's view of an entry. An inherited entry needs to fit only one of the mappings that have it. */
interface Use {
  readonly entry: ConfigEntry;
  readonly problem: (() => Pick<Diagnostic, "message" | "help"> & Partial<Diagnostic>) | undefined;
}

/** Names in `fields` and `ignore-fields` that the models lack. */
export function checkFieldNames(scopes: readonly Scope[]): Diagnostic[] {
  return unfitting(
    scopes
      .filter(({ inverse }) => !inverse)
      .flatMap(({ mapping, options, from, to }): Use[] => [
        ...mapping.config.from.fields.map((entry) => fieldUse(entry, from)),
        ...mapping.config.to.fields.map((entry) => fieldUse(entry, to)),
        ...options.ignoreFields.map((entry) => ignoredUse(entry, from, to, options)),
      ]),
  );
}

/** Entries of `enum-map` and `enum-fallback` that fit no members, or those of several enums. */
export function checkEnumEntries(scopes: readonly Scope[], { entries }: Registry): Diagnostic[] {
  return unfitting(
    [...groupBy(scopes, ({ mapping }) => mapping).values()].flatMap((directions): Use[] => {
      const { enumMap = [], enumFallback = [] } = directions[0]?.options ?? {};
      return [...enumMap, ...enumFallback].map((entry: ConfigEntry): Use => {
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
            }),
          };
        }
        const problem = (): Pick<Diagnostic, "message" | "help"> => ({
          message: `${written}, which fits ${listWords(enums, "and")}`,
          help: `write the enum's name too, as in ${enums[0]}.${entry.name}`,
        });
        return { entry, problem: enums.length > 1 ? problem : undefined };
      });
    }),
  );
}

function fieldUse(entry: ConfigEntry, model: Model): Use {
  if (locateFields(model.slot.shape, entry.name).length > 0) return { entry, problem: undefined };
  const known = (): string[] =>
    objectsAt(model.slot.shape)
      .flatMap(fieldsOf)
      .map(({ name }) => name);
  return {
    entry,
    problem: () => ({
      message: `fields names ${entry.name}, which ${model.label} does not have`,
      help: withSuggestion(entry.name, known(), "remove the entry, or move it to the other side"),
    }),
  };
}

function ignoredUse(entry: ConfigEntry, from: Model, to: Model, options: MappingOptions): Use {
  // Untyped data can have any key, and a reader that throws on unknown keys lets the ignored ones pass.
  const isOpen: boolean = [from, to].some(({ slot: { shape } }) => isUntyped(shape) || shape.kind === "record");
  if (isOpen && (entry.inherited || options.unmappedSource === "error")) return { entry, problem: undefined };
  const known: Set<string> = new Set();
  for (const { slot, tagName } of [from, to]) {
    for (const shape of objectsIn(slot.shape, true)) {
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
      help: withSuggestion(entry.name, known, "remove it"),
    }),
  };
}

function unfitting(uses: readonly Use[]): Diagnostic[] {
  return [...groupBy(uses, (use) => (use.entry.inherited ? use.entry : use)).values()].flatMap(
    (group): Diagnostic[] => {
      const [first] = group;
      if (first?.problem === undefined || group.some(({ problem }) => problem === undefined)) return [];
      return [{ code: "bad-config", severity: "error", place: first.entry.place, ...first.problem() }];
    },
  );
}
