import { relative } from "node:path";
import type { Diagnostic, Report } from "../model/diagnostic.js";
import type { Converter, End } from "../model/plan.js";
import { isIdentifier, quote, type TypeRef } from "../model/type-ref.js";
import { schemaNameOf } from "../model/walk.js";
import { capitalize, pascalCase } from "../model/words.js";
import { groupBy } from "../support/collections.js";
import { slashed } from "../support/paths.js";

/** The names that one file exports its converters under. `root` is the directory that paths are told apart from. */
export function exportNames(converters: readonly Converter[], root: string, report: Report): Map<Converter, string> {
  const exported: Converter[] = converters.filter(({ role }) => role !== "helper");
  const aliases: Map<string, string> = pathAliases(
    exported.filter(({ role }) => role !== "slice").flatMap(({ from, to }) => [from, to]),
    root,
  );
  const partOf = (end: End): string =>
    (end.alias === undefined ? (aliases.get(endKey(end)) ?? "") : pascalCase(end.alias)) + end.name;
  const names = new Map(exported.map((converter) => [converter, nameOf(converter, partOf)]));
  const mappers = new Set(exported.map(({ mapping }) => mapping.options.mapper));
  for (const [name, sharing] of groupBy(exported, (converter) => names.get(converter) ?? "")) {
    if (sharing.length > 1 || mappers.has(name)) report(nestedClash(sharing) ?? clash(name, sharing));
  }
  const taken: Set<string | undefined> = new Set([...mappers, ...names.values()]);
  for (const converter of exported) {
    const name: string | undefined = schemaNameOf(converter);
    if (name !== undefined && taken.has(name)) {
      const message: string = `the schema and another export of its destination would both be named ${name}`;
      report({
        code: "name-clash",
        severity: "error",
        message,
        place: converter.mapping.place,
        help: "give the schema another name",
      });
    }
    taken.add(name);
  }
  return names;
}

export function defaultName(updates: boolean, from: string, to: string): string {
  return updates ? `update${to}From${from}` : `convert${from}To${to}`;
}

/** The stem of a variable that holds this field or item. */
export function variableStem(label: string): string {
  const stem: string = pascalCase(label)
    .replace(/^\p{N}/u, "item$&")
    .replace(/^./u, (first) => first.toLowerCase());
  return isIdentifier(stem) ? stem : "field";
}

/** Whether a type is only names and their type arguments, which read well in a comment. */
export function isNamesOnly({ parts }: TypeRef): boolean {
  return parts.every((part) => (typeof part === "string" ? /^[\w$<>, ]*$/.test(part) : part.members.length === 0));
}

/** A list of quoted members reads better without backslashes. */
export function quoteProse(text: string): string {
  const bare: string = quote(text).slice(1, -1).replaceAll('\\"', '"');
  return text.includes('"') && !/['\\]/.test(bare) ? `'${bare}'` : quote(text);
}

function nameOf({ role, mapping, inverse, updates, item, from, to }: Converter, partOf: (end: End) => string): string {
  const { name, inverseName } = mapping.options;
  const isTemplate = (text: string | undefined): boolean => text?.includes("{") === true;
  const own: string | undefined = role === "nested" ? undefined : inverse ? inverseName : name;
  const given: string | undefined = own ?? (isTemplate(name) ? name : undefined);
  const suffix: string = role === "slice" ? "Slice" : "";
  const [source, target] = [item?.from ?? from, item?.to ?? to].map((end) => partOf(end) + suffix) as [string, string];
  if (given === undefined) return defaultName(updates, source, target);
  return isTemplate(given) ? given.split("{From}").join(source).split("{To}").join(target) : given + suffix;
}

function endKey({ name, file }: End): string {
  return `${name} ${file}`;
}

/** Models of one name get the first segments of their paths that tell them apart. */
function pathAliases(ends: readonly End[], root: string): Map<string, string> {
  const aliases: Map<string, string> = new Map();
  const unaliased: End[] = ends.filter(({ alias, file }) => alias === undefined && file !== undefined);
  for (const namesakes of groupBy(unaliased, ({ name }) => name).values()) {
    const paths = new Map(namesakes.map((end) => [endKey(end), segmentsOf(end.file ?? "", root)]));
    if (paths.size === 1 || new Set(namesakes.map(({ slot }) => slot.shape.id)).size === 1) continue;
    for (const [key, own] of paths)
      aliases.set(
        key,
        tellApart(
          own,
          [...paths.values()].filter((other) => other !== own),
        ),
      );
  }
  return aliases;
}

function tellApart(own: readonly string[], others: readonly (readonly string[])[]): string {
  let alias: string = "";
  let left: readonly (readonly string[])[] = others;
  for (const [index, segment] of own.entries()) {
    const alike = left.filter((other) => other[index] === segment);
    if (alike.length < left.length) alias += pascalCase(segment);
    left = alike;
  }
  return capitalize(alias);
}

/** Nothing above the project counts, so the name is the same on every machine. */
function segmentsOf(file: string, root: string): string[] {
  const segments: string[] = slashed(relative(root, file))
    .replace(/(?:\.d)?\.[cm]?tsx?$/, "")
    .split("/");
  return segments.slice(segments.lastIndexOf("node_modules") + 1).filter((segment) => segment !== "..");
}

function clash(name: string, converters: readonly Converter[]): Diagnostic {
  return {
    code: "name-clash",
    severity: "error",
    message:
      converters.length > 1
        ? `${converters.length} converters of one destination would be named ${name}`
        : `a converter and the mapper class would both be named ${name}`,
    place: converters.at(-1)?.mapping.place,
    details: converters.map(({ from, to, mapping }) => ({
      label: "for",
      text: `${from.label} -> ${to.label}`,
      place: mapping.place,
    })),
    help: "give one a name of its own with name or inverse-name, give its source an alias, or put both {From} and {To} into a template",
  };
}

/** Two mappings need the converter of one nested pair, each with its own options. */
function nestedClash(converters: readonly Converter[]): Diagnostic | undefined {
  const [first] = converters;
  const isTwin = ({ role, from, to }: Converter): boolean =>
    role === "nested" &&
    from.slot.shape.id === first?.from.slot.shape.id &&
    to.slot.shape.id === first.to.slot.shape.id;
  if (first === undefined || converters.length < 2 || !converters.every(isTwin)) return undefined;
  const pair: string = `${first.from.label} to ${first.to.label}`;
  return {
    code: "name-clash",
    severity: "error",
    message: `${converters.length} mappings of one destination need different converters from ${pair}`,
    place: converters.at(-1)?.mapping.place,
    details: converters.map(({ mapping }) => ({
      label: "needs",
      text: `${mapping.from.label} -> ${mapping.to.label}`,
      place: mapping.place,
    })),
    help: `declare a mapping of its own from ${pair}, which all then use; or give them different destinations`,
  };
}
