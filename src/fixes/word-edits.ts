// Corrects or removes one misspelled word, after checking that the text still has it.
import type { WordRemedy } from "../model/remedy.js";
import { TOKEN } from "./ends.js";
import { removePart } from "./parts.js";
import { isHandWritten, replacement, type SourceText, type Splice } from "./source-text.js";
import { pairNamed, partAt, type SettingsEditor, type Written, type WrittenPart } from "./written.js";

/** A name may follow a `*` or a `constructor.`, which then stays. */
const PREFIX: RegExp = /^(?:\*|constructor\.)?/;

export function wordEdits(
  source: SourceText,
  offset: number,
  editor: SettingsEditor,
  { kind, word, meant }: WordRemedy,
): Splice[] | undefined {
  if (kind === "tag-word") return meant === undefined ? undefined : inTag(source, offset, editor, word, meant);
  const wordIn = ({ key, value }: WrittenPart): Written | undefined => {
    // The place of a model that is written as a map is that of the map.
    const name: Written | undefined = value.start === offset ? pairNamed(value, "name", false)?.value : undefined;
    const candidates = [key, value].filter((one) => one?.start === offset);
    return [...candidates, name].find((one) => one?.text === word || one?.text?.replace(PREFIX, "") === word);
  };
  const found = partAt(editor.roots(source), offset, (part) => wordIn(part) !== undefined);
  const old: Written | undefined = found && wordIn(found.part);
  if (found === undefined || old?.text === undefined) return undefined;
  if (meant === undefined) return removePart(source, found);
  const isKey: boolean = old === found.part.key;
  if (isKey && pairNamed(found.owner, meant, true) !== undefined) return undefined;
  const text: string = editor.respell(source, old, old.text.slice(0, -word.length) + meant, isKey);
  const isShorthand: boolean = isKey && found.part.end === old.end;
  return [replacement(old, isShorthand ? `${text}: ${word}` : text)];
}

function inTag(
  source: SourceText,
  offset: number,
  editor: SettingsEditor,
  word: string,
  meant: string,
): Splice[] | undefined {
  if (source.text[offset] !== "@") {
    const entry: Written | undefined = partAt(editor.roots(source), offset, ({ key }) => key?.start === offset)?.part
      .value;
    const at: number | undefined = onlyPlaceOf(word, entry?.text ?? "");
    if (entry?.text === undefined || at === undefined) return undefined;
    const text: string = entry.text.slice(0, at) + meant + entry.text.slice(at + word.length);
    return [replacement(entry, editor.respell(source, entry, text, false))];
  }
  const tag: string = TOKEN.exec(source.text.slice(offset, source.lineEnd(offset)))?.[0] ?? "";
  const at: number | undefined = onlyPlaceOf(word, tag);
  // Quotes would end the string of a decorator.
  if (at === undefined || !isHandWritten(source) || (/^@[\w.]+\(/.test(tag) && meant.includes('"'))) return undefined;
  return [{ start: offset + at, end: offset + at + word.length, text: meant }];
}

/** Of a word that stands twice, the wrong one is not known. Part of a longer name does not count. */
function onlyPlaceOf(word: string, text: string): number | undefined {
  const joins = (at: number): boolean => /^[\p{ID_Continue}$]{2}$/u.test(text.slice(Math.max(at - 1, 0), at + 1));
  const places: number[] = [];
  for (let at: number = word === "" ? -1 : text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    if (!joins(at) && !joins(at + word.length)) places.push(at);
  return places.length === 1 ? places[0] : undefined;
}
