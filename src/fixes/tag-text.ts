// Changes the text of a tag, and keeps its other words and any prose.
import type { TagChange } from "../model/remedy.js";
import { tagText } from "../model/tag-text.js";
import { headLength } from "../read/tags/parse.js";
import { endOfQuotes, splitWords } from "../read/tags/words.js";
import type { Span } from "./source-text.js";

export function changedTag(text: string, { key, option, value, isRemoved }: TagChange): string {
  const keyed: string = key === undefined ? text : withKey(text, tagText({ key }));
  if (option === undefined) return keyed;
  return isRemoved ? without(keyed, option) : withWord(keyed, option, tagText({ option, value }));
}

/** A hidden field has a use only for its default, and an entry's other options would be reported as unused. */
export function changedEntry(text: string, change: TagChange): string {
  const kept: string = change.key === "-" ? (splitWords(text).find((word) => word.startsWith("default=")) ?? "") : text;
  return changedTag(kept, change);
}

/** Whether the tag has the key or the option that the change is about. */
export function speaksOf(text: string, { key, option }: TagChange): boolean {
  if (key !== undefined && keyEnd(text) > 0) return true;
  return option !== undefined && without(text, option) !== text;
}

function wordsIn(text: string): (Span & { readonly word: string })[] {
  let end: number = 0;
  return splitWords(text).map((word: string) => {
    const start: number = text.indexOf(word, end);
    end = start + word.length;
    return { word, start, end };
  });
}

function headEnd(text: string): number {
  const words = wordsIn(text);
  return words.slice(0, headLength(words.map(({ word }) => word))).at(-1)?.end ?? 0;
}

function keyEnd(text: string): number {
  const head: string = text.slice(0, headEnd(text));
  const comma: number = head.indexOf(",", /^["']/.test(head) ? endOfQuotes(head, 0) : 0);
  return comma < 0 ? head.length : comma;
}

function withKey(text: string, key: string): string {
  return headEnd(text) === 0 ? `${key} ${text}`.trimEnd() : key + text.slice(keyEnd(text));
}

function withWord(text: string, option: string, word: string): string {
  const old: Span | undefined = wordsIn(text).find((one) => one.word.startsWith(`${option}=`));
  if (old !== undefined) return text.slice(0, old.start) + word + text.slice(old.end);
  const at: number = headEnd(text);
  return [text.slice(0, at), word, text.slice(at).trimStart()].join(" ").trim();
}

/** Takes out an option, or a flag with its comma. */
function without(text: string, option: string): string {
  const old: Span | undefined = wordsIn(text).find(({ word }) => word.startsWith(`${option}=`));
  if (old !== undefined) return (text.slice(0, old.start).trimEnd() + text.slice(old.end)).trim();
  const [start, end]: [number, number] = [keyEnd(text), headEnd(text)];
  const flags: string[] = text.slice(start, end).split(",");
  return (text.slice(0, start) + flags.filter((flag) => flag.trim() !== option).join(",") + text.slice(end)).trim();
}
