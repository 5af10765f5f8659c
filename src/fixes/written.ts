// The values of a config or a mapper, each with the range of text that it takes. Both parsers give this one tree.
import type { SettingPath } from "../model/remedy.js";
import { looseKey } from "../model/words.js";
import { firstOf } from "../support/collections.js";
import type { SourceText, Span, Splice } from "./source-text.js";

export interface Written extends Span {
  /** A `reference` is an alias, or an expression that is no literal. */
  readonly kind: "map" | "list" | "text" | "empty" | "reference";
  readonly text?: string;
  readonly parts: readonly WrittenPart[];
  /** It is a map or a list that has no brackets. */
  readonly isBlock?: boolean;
  readonly anchor?: Span | undefined;
  /** What an alias stands for. */
  readonly target?: Written | undefined;
}

/** A pair of a map, an item of a list, or a spread in either. */
export interface WrittenPart extends Span {
  readonly key?: Written | undefined;
  readonly value: Written;
}

/** What happens at the end of a path of keys. */
export type SettingChange =
  | { readonly kind: "value"; readonly value: string | boolean }
  | { readonly kind: "item"; readonly item: string; readonly inherited: readonly string[] };

/** Reads and edits the settings of one language. */
export interface SettingsEditor {
  /** The outermost values of the file. */
  roots(source: SourceText): readonly Written[];
  mappingAt(source: SourceText, offset: number): Written | undefined;
  assign(source: SourceText, mapping: Written, path: SettingPath, assignment: SettingChange): Splice[] | undefined;
  /** Spells `text` to stand where `old` does. */
  respell(source: SourceText, old: Written, text: string, isKey: boolean): string;
}

export interface FoundPart {
  readonly owner: Written;
  readonly part: WrittenPart;
}

/** The innermost part that fits, among those that hold the offset. */
export function partAt(
  roots: readonly Written[],
  offset: number,
  fits: (part: WrittenPart) => boolean,
): FoundPart | undefined {
  return firstOf(roots, (owner: Written): FoundPart | undefined => {
    const part: WrittenPart | undefined = owner.parts.find(({ start, end }) => start <= offset && offset <= end);
    return part && (partAt([part.value], offset, fits) ?? (fits(part) ? { owner, part } : undefined));
  });
}

/** The key of an option may have any spelling. That of an entry, which ends its path, is exact. */
export function isEntryKey({ keys, isEntry }: SettingPath, depth: number): boolean {
  return isEntry && depth >= keys.length - 1;
}

export function pairNamed(map: Written, key: string, isExact: boolean): WrittenPart | undefined {
  const formOf = (text: string): string => (isExact ? text : looseKey(text));
  return map.parts.findLast((part) => part.key?.text !== undefined && formOf(part.key.text) === formOf(key));
}
