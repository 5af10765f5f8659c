// Spells remedies as a tag, as a setting of a config, or as a key of a mapper.
import type { Diagnostic, Finding } from "../../model/diagnostic.js";
import type { ModelPath, FieldRemedy, Help, MappingRemedy, OptionRemedy, TagChange } from "../../model/remedy.js";
import { propertyName, quote } from "../../model/type-ref.js";
import { kebabCase } from "../../model/words.js";
import type { Scope } from "../core/job.js";

type Direction = Pick<Scope, "mapping" | "inverse">;

/** Prints the help in the words of the mapping's declaration, and keeps its remedies beside it. */
export function printFinding(finding: Finding, { mapping, inverse }: Direction): Diagnostic {
  const isMapper: boolean = mapping.config.declaration !== undefined;
  const remedies: MappingRemedy[] = [...(finding.remedies ?? [])];
  const print = (help: Help): string => {
    if (typeof help === "string") return help;
    if (!("kind" in help)) return help.map(print).join("");
    if (help.kind === "either") return print(isMapper ? help.inMapper : help.plain);
    remedies.push({ ...(help.kind === "mention" ? help.remedy : help), mapping: mapping.place, inverse });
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

/** `blank` stands for an option's missing value. A tag would split a key at a space, a dot or a sign, so that is quoted. */
export function tagText({ key = [], option, value }: TagChange, blank: string = "..."): string {
  const head: string =
    typeof key === "string" ? key : key.length === 1 && !isBareKey(key.join()) ? quote(key.join()) : key.join(".");
  return option === undefined ? head : `${head} ${option}=${value ?? blank}`.trimStart();
}

/** Only such keys can be the steps of a path in a tag. */
export function isBareKey(key: string): boolean {
  return /^[\p{ID_Continue}$][\p{ID_Continue}$-]*$/u.test(key);
}

function asTag(remedy: FieldRemedy, tagName: string): string {
  return `/** @${tagName} ${tagText(remedy.kind === "tag" ? remedy.tag : { key: ".", option: "func-from" })} */`;
}

function asConfigOption(remedy: OptionRemedy): string {
  if (remedy.kind === "option") return `${kebabCase(remedy.key)}: ${remedy.value ?? "..."}`;
  return `enum-map (--enum-map${remedy.from.startsWith("-") ? "=" : " "}${remedy.from}=${remedy.to})`;
}

function asMapperOption(remedy: OptionRemedy): string {
  if (remedy.kind === "enum-entry") return `enumMap: { ${propertyName(remedy.from)}: ${quote(remedy.to)} }`;
  const value: string = typeof remedy.value === "string" ? quote(remedy.value) : `${remedy.value ?? "..."}`;
  return remedy.key === "inverseConstruct" ? `inverse: { construct: ${value} }` : `${remedy.key}: ${value}`;
}

function asMapperEntry(remedy: FieldRemedy, inverse: boolean): string {
  const value: string = remedy.kind === "tag" ? quote(tagText(remedy.tag)) : `(${remedy.parameters}) => ...`;
  const fields: string = `fields: { ${propertyName(remedy.field.keys.join(".") || "field")}: ${value} }`;
  if ((remedy.field.side === "to") !== inverse) return fields;
  return `${inverse ? "inverse" : "from"}: { ${fields} }`;
}

/** An entry's name is split at its dots, so only its last key can hold one. */
export function canBeEntry({ keys, through }: ModelPath): boolean {
  return through !== "inner part" && !keys.slice(0, -1).some((key) => key.includes("."));
}
