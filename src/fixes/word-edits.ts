// Corrects or removes one misspelled word, after checking that the text still has it.
import type { WordRemedy } from "../model/remedy.js";
import { TOKEN } from "./ends.js";
import { removePart } from "./parts.js";
import { isHandWritten, replacement, type SourceText, type Span, type Splice } from "./source-text.js";
import { pairNamed, partAt, type SettingsEditor, type Written, type WrittenPart } from "./written.js";

/** A name may follow a `*` or a `constructor.`, which then stays. */
const PREFIX: RegExp = /^(?:\*|constructor\.)?/;

export function wordEdits(
  source: SourceText,
  offset: number,
  editor: SettingsEditor,
  { kind, word, meant }: WordRemedy,
): Splice[] | undefined {
  if (kind === "tag-word")
    return meant === undefined ? undefined : inTag(source, tagAt(source, offset, editor), word, meant);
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

function tagAt(source: SourceText, offset: number, editor: SettingsEditor): Span | undefined {
  if (source.text[offset] !== "@")
    return partAt(editor.roots(source), offset, ({ key }) => key?.start === offset)?.part.value;
  const tag: string = TOKEN.exec(source.text.slice(offset, source.lineEnd(offset)))?.[0] ?? "";
  return isHandWritten(source) ? { start: offset, end: offset + tag.length } : undefined;
}

/** Of a word that stands twice, the wrong one is not known. */
function inTag(source: SourceText, tag: Span | undefined, word: string, meant: string): Splice[] | undefined {
  const words = tag ? [...source.slice(tag).matchAll(/[\p{ID_Continue}$.-]+/gu)] : [];
  const [only, other] = words.filter(([text]) => text === word);
  if (tag === undefined || only === undefined || other !== undefined) return undefined;
  return [{ start: tag.start + only.index, end: tag.start + only.index + word.length, text: meant }];
}
