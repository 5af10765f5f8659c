// Spells remedies as a tag, as a setting of a config, or as a key of a mapper.
import type { Diagnostic, Finding } from "../../model/diagnostic.js";
import type { FieldRemedy, Help, OptionRemedy, PlacedRemedy } from "../../model/remedy.js";
import { tagText } from "../../model/tag-text.js";
import { propertyName, quote } from "../../model/type-ref.js";
import { kebabCase } from "../../model/words.js";
import { canBeEntry, type Direction, placeRemedy } from "./placing.js";

/** Prints the help in the words of the mapping's declaration, and keeps its remedies beside it. */
export function printFinding(finding: Finding, { mapping, inverse }: Direction): Diagnostic {
  const isMapper: boolean = mapping.config.declaration !== undefined;
  const remedies: PlacedRemedy[] = [...(finding.remedies ?? [])];
  const print = (help: Help): string => {
    if (typeof help === "string") return help;
    if (!("kind" in help)) return help.map(print).join("");
    if (help.kind === "either") return print(isMapper ? help.inMapper : help.plain);
    remedies.push(placeRemedy(help.kind === "mention" ? help.remedy : help, { mapping, inverse }));
    if (help.kind === "mention") return print(help.words);
    if (!("field" in help)) return isMapper ? asMapperOption(help) : asConfigOption(help);
    const { label, tagName } = mapping[(help.field.side === "to") === inverse ? "from" : "to"];
    // A tag also serves a mapper, where no entry can name the field.
    const isEntry: boolean = isMapper && help.field.model === label && canBeEntry(help.field);
    return isEntry ? asMapperEntry(help, inverse) : asTag(help, tagName);
  };
  const { code, severity, message, place, details = [], model, about } = finding;
  const subject: Diagnostic["subject"] = { place: mapping.place, keys: about?.to?.field.keys ?? [] };
  return {
    code,
    severity,
    message,
    place,
    details,
    model,
    subject,
    help: print(finding.help),
    remedies,
    destination: mapping.destination,
  };
}

function asTag(remedy: FieldRemedy, tagName: string): string {
  return `/** @${tagName} ${tagText(remedy.kind === "tag" ? remedy.tag : { key: ".", option: "func-from" })} */`;
}

function asConfigOption(remedy: OptionRemedy): string {
  if (remedy.kind === "option") return `${kebabCase(remedy.key)}: ${remedy.value ?? "..."}`;
  if (remedy.kind !== "enum-entry") return kebabCase(remedy.key);
  return `enum-map (--enum-map${remedy.from.startsWith("-") ? "=" : " "}${remedy.from}=${remedy.to})`;
}

function asMapperOption(remedy: OptionRemedy): string {
  if (remedy.kind === "enum-entry") return `enumMap: { ${propertyName(remedy.from)}: ${quote(remedy.to)} }`;
  if (remedy.kind !== "option") return remedy.key;
  const value: string = typeof remedy.value === "string" ? quote(remedy.value) : `${remedy.value ?? "..."}`;
  return remedy.key === "inverseConstruct" ? `inverse: { construct: ${value} }` : `${remedy.key}: ${value}`;
}

function asMapperEntry(remedy: FieldRemedy, inverse: boolean): string {
  const value: string = remedy.kind === "tag" ? quote(tagText(remedy.tag)) : `(${remedy.parameters}) => ...`;
  const fields: string = `fields: { ${propertyName(remedy.field.keys.join(".") || "field")}: ${value} }`;
  if ((remedy.field.side === "to") !== inverse) return fields;
  return `${inverse ? "inverse" : "from"}: { ${fields} }`;
}
