// Says for each kind of remedy where it can be written, and under what title.
import type { Place } from "../model/place.js";
import type { MappingRemedy, PlacedRemedy, SettingPath, TagChange, WordRemedy } from "../model/remedy.js";
import { tagText } from "../model/tag-text.js";
import { kebabCase } from "../model/words.js";
import { isDefined } from "../support/collections.js";
import { flagEdits } from "./flag-edits.js";
import { removePart } from "./parts.js";
import { type SourceText, type Splice } from "./source-text.js";
import { changedEntry } from "./tag-text.js";
import { type SettingChange, type FoundPart, isEntryKey, pairNamed, type SettingsEditor } from "./written.js";
import type { Written, WrittenPart } from "./written.js";
import { wordEdits } from "./word-edits.js";
import { YAML_EDITOR } from "./yaml-edits.js";

/** The editors that need the compiler. */
export interface CodeEditors {
  readonly settings: SettingsEditor;
  tagEdits(source: SourceText, offset: number, name: string, change: TagChange): Splice[] | undefined;
}

/** A fix whose file has not been read yet. `offset` is that of its place. */
export interface Proposal {
  readonly title: string;
  readonly place: Place;
  readonly splices: (source: SourceText, offset: number, code: CodeEditors | undefined) => Splice[] | undefined;
}

export function proposalsFor(remedy: PlacedRemedy): Proposal[] {
  if ("word" in remedy) return [wordProposal(remedy)];
  if (remedy.kind === "tag") return tagProposals(remedy);
  if (remedy.kind === "compute") return [];
  const key: string = remedy.kind === "enum-entry" ? "enumMap" : remedy.key;
  const name: string = remedy.isMapper ? key : kebabCase(key);
  switch (remedy.kind) {
    case "enum-entry":
      return assigning(`Pair ${remedy.from} with ${remedy.to} in ${name}`, remedy, { kind: "value", value: remedy.to });
    case "item": {
      const { item, inherited = [] } = remedy;
      return assigning(`Add ${item} to ${name}`, remedy, { kind: "item", item, inherited });
    }
    case "unset":
      return assigning(`Remove ${name}`, remedy, undefined);
    case "option": {
      const { value } = remedy;
      return value === undefined ? [] : assigning(`Set ${name} to ${value}`, remedy, { kind: "value", value });
    }
  }
}

/** The way that the help spells comes first. An entry that is written already beats any tag, and so is the only way. */
function tagProposals(remedy: MappingRemedy & { kind: "tag" }): Proposal[] {
  const { field, place, tag, tagName, entry, isMapper } = remedy;
  const subject: string = [field.model, ...field.keys].join(".");
  const inModel: Proposal | undefined = place && {
    title: tag.isRemoved
      ? `Remove ${tag.option} from the tag of ${subject}`
      : `Tag ${subject} with @${tagName} ${tagText(tag)}`,
    place,
    splices: (source, offset, code) => code?.tagEdits(source, offset, tagName ?? "", tag),
  };
  const tags: Proposal[] = [inModel].filter(isDefined);
  if (entry === undefined) return tags;
  const value: string = changedEntry(entry.text, tag);
  const title: string = `Set the fields entry of ${subject} to ${JSON.stringify(value)}`;
  const isIdle: boolean = value === entry.text || (remedy.path?.isComputed === true && tag.key !== undefined);
  const entries: Proposal[] = isIdle ? [] : assigning(title, remedy, { kind: "value", value });
  if (entry.isWritten) return entries;
  return isMapper && !entry.isNested && !tag.isRemoved ? entries : [...tags, ...entries];
}

/** Without an assignment, the key is removed. */
function assigning(title: string, remedy: MappingRemedy, assignment: SettingChange | undefined): Proposal[] {
  const { mapping: place, path, isMapper } = remedy;
  if (place === undefined || path === undefined) return [];
  const splices: Proposal["splices"] = (source, offset, code) => {
    if (source.isCode && !isMapper) return flagEdits(source, offset, path, assignment);
    const editor: SettingsEditor | undefined = editorOf(source, code);
    const mapping: Written | undefined = editor?.mappingAt(source, offset);
    if (mapping === undefined) return undefined;
    if (assignment !== undefined) return editor?.assign(source, mapping, path, assignment);
    const found: FoundPart | undefined = partOfPath(mapping, path, 0);
    // The aliases of an anchored map may need what this mapping does not.
    return found && !mapping.anchor && !found.owner.anchor ? removePart(source, found) : undefined;
  };
  return [{ title, place, splices }];
}

function partOfPath(owner: Written, path: SettingPath, depth: number): FoundPart | undefined {
  const part: WrittenPart | undefined = pairNamed(owner, path.keys[depth] ?? "", isEntryKey(path, depth));
  return part && (depth === path.keys.length - 1 ? { owner, part } : partOfPath(part.value, path, depth + 1));
}

function wordProposal(remedy: WordRemedy): Proposal {
  const { place, word, meant } = remedy;
  const splices: Proposal["splices"] = (source, offset, code) => {
    const editor: SettingsEditor | undefined = editorOf(source, code);
    return editor && wordEdits(source, offset, editor, remedy);
  };
  return { title: meant === undefined ? `Remove ${word}` : `Change ${word.trim()} to ${meant.trim()}`, place, splices };
}

function editorOf(source: SourceText, code: CodeEditors | undefined): SettingsEditor | undefined {
  return source.isCode ? code?.settings : YAML_EDITOR;
}
