import type { Encoding, Epoch, TextFormat } from "../../model/config.js";
import type { DefaultValue, Json, Tag, TagFault } from "../../model/tag.js";
import { listWords, looseKey } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { nearest, withSuggestion } from "../../model/suggest.js";
import { isMisdecoded } from "../../support/text-file.js";
import { splitWords, unquote } from "./words.js";

const OPTIONS: readonly string[] = [
  "default",
  "func-to",
  "func-from",
  "prefix",
  "epoch",
  "encoding",
  "format",
  "separator",
  "merge-by",
];
const CHOICES: Readonly<Record<string, readonly (Epoch | Encoding | TextFormat)[]>> = {
  epoch: ["seconds", "milliseconds"],
  encoding: ["base64", "hex", "utf8"],
  format: ["json", "date", "iso"],
};

/** Each flag as it is written, and the part of a tag that it sets. */
export const TAG_FLAGS: ReadonlyMap<string, "omitEmpty" | "optional" | "compact" | "asIs"> = new Map([
  ["omitempty", "omitEmpty"],
  ["optional", "optional"],
  ["compact", "compact"],
  ["as-is", "asIs"],
] as const);
const ROLES: ReadonlyMap<string, Tag["role"]> = new Map([
  ["-", "hidden"],
  [".", "whole"],
  ["...", "spread"],
]);
const OPTION: RegExp = /^([A-Za-z][\w-]*)=([^]*)$/;
/** The other flags are ordinary words, so only this one is a mistake without its comma. */
const FLAG: string = "omitempty";
/** Hyphens, and the dashes that editors and keyboards put in their place. */
const DASHES: RegExp = /^[\p{Pd}\u2212]+$/u;

/** Parses what follows a tag's name: `[key][,flag] [name=value ...]`, with any prose. */
export function parseTag(text: string): Tag {
  const words: string[] = splitWords(text);
  const spaced: string | undefined = words.find((word, at) => OPTIONS.includes(word) && words[at + 1]?.startsWith("="));
  let tag: Tag = parseHead(words.splice(0, headLength(words)).join(""));
  const given: Set<string> = new Set();
  for (const word of words) {
    const [, name, value = ""] = OPTION.exec(word) ?? [];
    if (name !== undefined && given.has(name)) tag = faulty(tag, `${name}= is given twice`, "keep one");
    else if (name !== undefined) tag = withOption(tag, name, value);
    else if (looseKey(word.replace(/^,/, "")) === FLAG)
      tag = missingComma(tag, words[0] === FLAG ? ` ${FLAG}` : undefined);
    else if (word.startsWith(",") && TAG_FLAGS.has(word.split(",")[1] ?? ""))
      tag = word.split(",").slice(1).reduce(withFlag, tag);
    if (name !== undefined) given.add(name);
  }
  if (spaced !== undefined)
    return faulty(tag, `a space follows ${spaced}`, `write ${spaced}=VALUE with no spaces`, {
      word: new RegExp(`${spaced}\\s+=\\s*`).exec(text)?.[0] ?? "",
      meant: `${spaced}=`,
    });
  // No other tag has a dot in its name, so this one was meant as a key.
  const dotted: string | undefined = /^@\w+\.[\w.]+/.exec(text)?.[0];
  if (dotted !== undefined)
    return faulty(tag, `${dotted} reads as another tag`, `quote the key: "${dotted}"`, {
      word: dotted,
      meant: `"${dotted}"`,
    });
  if (tag.format === "json" && tag.separator !== undefined)
    return faulty(tag, "format=json and separator= each say what the text is", "keep one");
  if (tag.asIs && (tag.role === "spread" || (tag.format ?? tag.separator ?? tag.mergeBy ?? tag.compact) !== undefined))
    return faulty(tag, "as-is assigns the value, which the rest of the tag would convert", "keep one of the two");
  if (tag.prefix !== undefined && tag.role !== "spread")
    return faulty(tag, "prefix= needs the key ...", "write ... prefix=TEXT");
  return tag;
}

/** Parses a tag in a comment, where a dash in quotes or after a colon is a misspelled `-`. */
export function parseCommentTag(text: string): Tag {
  const [, written, dash = ""] =
    /^(:\s*["']?([^\s"',]+)["']?|["']([^"']+)["'])(?=$|[\s,])/.exec(text)?.filter(isDefined) ?? [];
  return written !== undefined && DASHES.test(dash) ? misspelledDash(written) : parseTag(text);
}

/** The field counts as hidden, so that the mistake is reported wherever the field could have got out. */
function misspelledDash(written: string): Tag {
  return faulty(
    { role: "hidden" },
    `${written} is not the - that hides a field`,
    "write a space and one plain - with no quotes, as in @map -",
    { word: written, meant: written.startsWith(":") ? " -" : "-" },
  );
}

/** Adds one `name=value`, with the value as it would be written in a comment. */
export function withOption(tag: Tag, name: string, raw: string): Tag {
  if (!OPTIONS.includes(name)) {
    return faulty(
      tag,
      `unknown option ${name}=`,
      withSuggestion(name, OPTIONS, `use ${listWords(OPTIONS, "or")}`),
      misspelling(name, OPTIONS),
    );
  }
  if (isMisdecoded(raw)) return misdecoded(tag, `${name}=`);
  const isQuoted: boolean = /^["']/.test(raw);
  const value: string | undefined = isQuoted ? unquote(raw) : raw;
  if (value === undefined) return faulty(tag, `the quotes of ${name}= do not close`, "close them on the same line");
  if (raw === "") return faulty(tag, `${name}= has no value`, "write the value right after the =, with no space");
  if (name === "default") return { ...tag, default: isQuoted ? { text: raw, json: value } : parseDefault(raw) };
  if (name === "func-to") return { ...tag, funcTo: value };
  if (name === "func-from") return { ...tag, funcFrom: value };
  if (name === "prefix") return { ...tag, prefix: value };
  if (name === "merge-by") return { ...tag, mergeBy: value };
  if (name === "separator")
    return value === ""
      ? faulty(tag, "separator= is empty", 'write the text between the items, as in separator=","')
      : { ...tag, separator: value };
  const allowed: readonly string[] = CHOICES[name] ?? [];
  if (allowed.includes(value)) return { ...tag, [name]: value };
  return faulty(tag, `${name}= cannot be ${value}`, `use ${listWords(allowed, "or")}`, misspelling(value, allowed));
}

export function faulty(tag: Tag, message: string, help: string, more?: Partial<TagFault>): Tag {
  const fault: TagFault = tag.fault ?? { message, help, ...more };
  return { ...tag, fault };
}

function misspelling(word: string, known: Iterable<string>): Pick<TagFault, "word" | "meant"> {
  return { word, meant: nearest(word, known) };
}

/** How many words the key and its flags take, as a comma can have spaces around it. */
export function headLength(words: readonly string[]): number {
  let length: number = OPTION.test(words[0] ?? "") ? 0 : 1;
  while (words[length - 1]?.endsWith(",") || words[length]?.startsWith(",")) length++;
  return length;
}

function parseHead(head: string): Tag {
  if (isMisdecoded(head)) return misdecoded({ role: "field" }, "the key");
  const quoted: string | undefined = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/.exec(head)?.[0];
  const [rest = "", ...flags] = head.slice(quoted?.length ?? 0).split(",");
  let tag: Tag = quoted === undefined ? parseKey(rest) : { role: "field", key: [unquote(quoted) ?? ""] };
  if (quoted !== undefined && rest !== "")
    tag = faulty(tag, `${rest} follows the quoted key`, "put it inside the quotes, or after a space");
  return flags.reduce(withFlag, tag);
}

function withFlag(tag: Tag, flag: string): Tag {
  const part = TAG_FLAGS.get(flag);
  if (part !== undefined) return { ...tag, [part]: true };
  return faulty(
    tag,
    flag === "" ? "a comma has no flag after it" : `unknown flag ${flag}`,
    `the flags are ${listWords([...TAG_FLAGS.keys()], "and")}; put options and prose after a space, with no comma`,
    misspelling(flag, TAG_FLAGS.keys()),
  );
}

function parseKey(key: string): Tag {
  const plain: Tag = { role: ROLES.get(key) ?? "field" };
  if (key === "" || plain.role !== "field") return plain;
  if (key === FLAG) return missingComma(plain, FLAG);
  if (DASHES.test(key)) return misspelledDash(key);
  if (/^["']/.test(key)) return faulty(plain, "the quotes of the key do not close", "close them on the same line");
  if (/^[({]/.test(key)) return faulty(plain, `${key} is no key`, "in a comment, write the key and then name=value");
  const path: string[] = key.split(".");
  if (path.includes(""))
    return faulty(plain, `${key} is no key and no path`, `write a path as a.b, or quote a literal key: "${key}"`, {
      word: key,
      meant: `"${key}"`,
    });
  return { role: "field", key: path };
}

function misdecoded(tag: Tag, subject: string): Tag {
  return faulty(tag, `${subject} has a character that is not UTF-8`, "save the file as UTF-8");
}

/** `word` is what a comma and the flag can replace. */
function missingComma(tag: Tag, word: string | undefined): Tag {
  if (tag.fault !== undefined) return tag;
  return faulty(
    tag,
    `the flag ${FLAG} needs a comma before it`,
    `write ${tag.key?.join(".") ?? ""},${FLAG}`,
    word === undefined ? {} : { word, meant: `,${FLAG}` },
  );
}

function parseDefault(text: string): DefaultValue {
  try {
    return { text, json: JSON.parse(text) as Json };
  } catch {
    return { text, json: undefined };
  }
}
