import type { WordRemedy } from "../model/remedy.js";
import { nearest, respelling, withSuggestion } from "../model/suggest.js";
import { describeRaw, quoted, refuseSetting, type SettingsOrigin, type Raw } from "./raw.js";

/** A value on its way to being checked. `label` names its option as the user wrote it. */
export interface Given {
  readonly raw: Raw;
  readonly label: string;
  readonly origin: SettingsOrigin;
}

const IDENTIFIER: RegExp = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const TAG: RegExp = /^[\p{ID_Start}$_][\p{ID_Continue}$.:-]*$/u;
const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);
const TYPE_KEYWORDS: ReadonlySet<string> = new Set(
  "any bigint boolean never number object string symbol unknown".split(" "),
);
const IDENTIFIER_RULE: string = "use letters, digits, _ and $, and start with a letter";

export function booleanOf(text: string): boolean | undefined {
  if (/^(?:true|yes|on)$/i.test(text)) return true;
  return /^(?:false|no|off)$/i.test(text) ? false : undefined;
}

export function readText({ raw, label, origin }: Given): string | undefined {
  const text: string = raw.kind === "text" ? raw.text.trim() : "";
  if (text !== "") return text;
  if (raw.kind === "text" || raw.kind === "empty") {
    return refuseSetting(origin, raw.place, `${label} needs a value`, "give it one, or leave it out if it is optional");
  }
  const help: string = `give it one value, in quotes if that starts with ${raw.kind === "list" ? "[ or -" : "{"}`;
  return refuseSetting(origin, raw.place, `${label} takes one value, not ${describeRaw(raw)}`, help);
}

export function readBoolean(given: Given): boolean | undefined {
  const value: boolean | undefined = given.raw.kind === "text" ? booleanOf(given.raw.text) : undefined;
  return value ?? refuseValue(given, "true or false", "write true, false, yes or no");
}

export function readChoice(given: Given, values: readonly string[]): string | undefined {
  const text: string = given.raw.kind === "text" ? given.raw.text.trim().toLowerCase() : "";
  const chosen: string | undefined = values.find((value) => value.toLowerCase() === text);
  if (chosen !== undefined) return chosen;
  const choices: string = `${values.slice(0, -1).join(", ")} or ${values.at(-1)}`;
  const { raw } = given;
  const remedies: WordRemedy[] = raw.kind === "text" ? respelling(raw.place, raw.text, nearest(text, values)) : [];
  return refuseValue(given, choices, withSuggestion(text, values, `write one of ${values.join(", ")}`), remedies);
}

export function readCount(given: Given): number | undefined {
  const count: number = given.raw.kind === "text" && /^\d+$/.test(given.raw.text) ? Number(given.raw.text) : 0;
  if (count > 0 && Number.isSafeInteger(count)) return count;
  return refuseValue(given, "a positive integer", "write a whole number in digits, such as 100");
}

export function readTag(given: Given): string | undefined {
  const tag: string | undefined = readText(given)?.replace(/^@/, "");
  if (tag === undefined || TAG.test(tag)) return tag;
  return refuseValue(given, "the name of a tag", "write the word that follows the @, such as map or Column");
}

export function readAlias(given: Given): string | undefined {
  const alias: string | undefined = readText(given);
  if (alias === undefined || IDENTIFIER.test(alias)) return alias;
  return refuseValue(given, "an identifier", IDENTIFIER_RULE);
}

export function readClassName(given: Given): string | undefined {
  const name: string | undefined = readAlias(given);
  return name !== undefined && (RESERVED.has(name) || TYPE_KEYWORDS.has(name)) ? refuseReserved(given, name) : name;
}

export function readConverterName(given: Given): string | undefined {
  const name: string | undefined = readText(given);
  if (name === undefined) return undefined;
  if (RESERVED.has(name)) return refuseReserved(given, name);
  if (IDENTIFIER.test(name.replace(/\{(?:From|To)\}/g, "Model"))) return name;
  return refuseValue(given, "an identifier", `${IDENTIFIER_RULE}; {From} and {To} stand for the models' names`);
}

export function readFunctionName(given: Given): string | undefined {
  const name: string | undefined = readText(given);
  if (given.raw.kind === "text" && given.raw.isInPlace) return name;
  const parts: string[] = name?.split(".") ?? [];
  if (parts.length <= 2 && parts.every((part: string): boolean => IDENTIFIER.test(part))) return name;
  return refuseValue(given, "the name of a function", "write name or alias.name of an export of a --cf source");
}

export function refuseValue(
  { raw, label, origin }: Given,
  wanted: string,
  help: string,
  remedies?: readonly WordRemedy[],
): undefined {
  const found: string = raw.kind === "text" && raw.text === "" ? "nothing" : describeRaw(raw);
  return refuseSetting(origin, raw.place, `${label} takes ${wanted}, but has ${found}`, help, remedies);
}

function refuseReserved({ raw, label, origin }: Given, word: string): undefined {
  return refuseSetting(origin, raw.place, `${label} cannot be ${quoted(word)}, a reserved word`, "choose another name");
}
