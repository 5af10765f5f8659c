// The remedies that a rule can offer, as in advise`${hide(job.to, "it")}, or ${setTo("onNull", "throw")}`.
import type { MappingOptions, Setting } from "../../model/config.js";
import type { Help, ListOption, Remedy, Site, TagChange } from "../../model/remedy.js";
import { nearest, withSuggestion } from "../../model/suggest.js";
import { tagText } from "../../model/tag-text.js";
import { kebabCase } from "../../model/words.js";
import type { Scope, Side } from "../core/job.js";
import { canBeEntry } from "./placing.js";

type OptionKey = keyof MappingOptions;

export const CF_SOURCE: Help = either("a --cf source", "a file that cf names");

/** Makes a help of a sentence. Its remedies come in the order of their likelihood. */
export function advise(prose: TemplateStringsArray, ...parts: readonly Help[]): Help {
  return prose.map((text, index) => [text, parts[index] ?? ""]);
}

/** Words that differ between a mapping of flags or a config, and a mapper. */
export function either(plain: Help, inMapper: Help): Help {
  return { kind: "either", plain, inMapper };
}

/** Writes `a, b or c`. */
export function alternatives(parts: readonly Help[]): Help {
  return parts.map((part, index) => [index === 0 ? "" : index < parts.length - 1 ? ", " : " or ", part]);
}

export function tagOn({ field, place }: Site, tag: TagChange, isTemplate: boolean = false): Remedy {
  const isBlank: boolean =
    field.keys.length === 0 || (tag.option !== undefined && tag.value === undefined && !tag.isRemoved);
  return { kind: "tag", field, place, tag, isTemplate: isTemplate || isBlank };
}

/** Prints only what stands in the tag, such as `func-to=`. */
export function bareTag(site: Site, tag: TagChange): Help {
  return { kind: "mention", remedy: tagOn(site, tag), words: tagText(tag, "") };
}

export function someKey(site: Site): Remedy {
  return tagOn(site, { key: ["key"] }, true);
}

/** A tag for a field of this object that the user has to choose. */
export function tagOnAny(owner: Site, key: string): Remedy {
  return tagOn({ ...owner, field: { ...owner.field, keys: [...owner.field.keys, "field"] } }, { key: [key] }, true);
}

export function hide(site: Site, subject: string): Help {
  const tag: TagChange = { key: "-" };
  return either(advise`mark ${subject} ${bareTag(site, tag)}`, advise`hide ${subject} with ${tagOn(site, tag)}`);
}

export function giveDefault(site: Site, subject: string): Help {
  const tag: TagChange = { option: "default" };
  return advise`give ${subject} a ${either(bareTag(site, tag), advise`default with ${tagOn(site, tag)}`)}`;
}

export function setOption(key: OptionKey, value?: string | boolean): Remedy {
  return { kind: "option", key, value, isTemplate: value === undefined };
}

export function unsetOption(key: Setting): Remedy {
  return { kind: "unset", key, isTemplate: false };
}

/** Prints only the key of the option that is to go. */
export function withoutOption(key: OptionKey): Help {
  return { kind: "mention", remedy: unsetOption(key), words: optionName(key) };
}

/** Offers to take an option or a flag out of the tag of whichever of the fields has it. */
export function withoutInTag(sites: readonly Site[], option: string, words: string = option): Help {
  const remedies: Remedy[] = sites.map((site) => tagOn(site, { option, isRemoved: true }));
  return [words, remedies.map((remedy): Help => ({ kind: "mention", remedy, words: "" }))];
}

/** Prints only the key of the list that is to gain the field. */
export function listIn(key: ListOption, { field }: Site): Help {
  const item: string = field.keys.at(-1) ?? "";
  return { kind: "mention", remedy: { kind: "item", key, item, isTemplate: item === "" }, words: optionName(key) };
}

/** Starts a help with the known value that is nearest to the option's, if there is one. */
export function suggestValue(key: OptionKey, value: string, known: readonly string[], otherwise: string): Help {
  return {
    kind: "mention",
    remedy: setOption(key, nearest(value, known)),
    words: withSuggestion(value, known, otherwise),
  };
}

/** Spells an option that the sentence names and does not offer. */
export function optionName(key: OptionKey): Help {
  return either(kebabCase(key), key);
}

/** Prints only the option's key. */
export function bareOption(key: OptionKey, value?: string | boolean): Help {
  return { kind: "mention", remedy: setOption(key, value), words: optionName(key) };
}

export function setTo(key: OptionKey, ...values: readonly (string | boolean)[]): Help {
  const offers = values.map((value): Help => ({ kind: "mention", remedy: setOption(key, value), words: `${value}` }));
  return advise`set ${optionName(key)} to ${alternatives(offers)}`;
}

/** Says how to compute a target field that has no source. */
export function computeRemedy(scope: Scope, to: Side): Help {
  const entry: Remedy | undefined = functionEntry(scope, to);
  return either(
    advise`compute it with ${tagOn(to, { key: ".", option: "func-from", value: "name" }, true)}`,
    entry ? advise`add ${entry} to compute it` : "compute it in a mapper for the nested pair",
  );
}

/** Returns the entry with which a mapper would compute this field. The items of a list can have none. */
export function functionEntry({ mapping, inverse, from, to }: Scope, { field, place }: Side): Remedy | undefined {
  const isField: boolean = field.model === to.label && field.keys.length > 0 && !field.through && canBeEntry(field);
  if (!isField || to.slot.shape.kind === "record") return undefined;
  const declared = inverse ? undefined : mapping.signature?.parameters.map(({ symbol }) => symbol.exported);
  const parameters: string = declared?.join(", ") ?? parameterName(from.name);
  return { kind: "compute", field, place, parameters, isTemplate: true };
}

/** `UserRow` gives `row`, as a person would call the parameter. */
function parameterName(model: string): string {
  const word: string = kebabCase(model).split("-").at(-1) ?? "";
  return /^[a-z]+$/.test(word) && !/^(?:class|case|default|package|import|export|function|return|delete)$/.test(word)
    ? word
    : "from";
}
