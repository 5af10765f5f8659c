import type { Tag, TagLookup } from "../../model/tag.js";
import { cached, firstOf } from "../../support/lazy.js";
import { type Checker, placeAt, type ts } from "../compiler.js";
import { tagLinesOn } from "./comments.js";
import { decoratorTagsOn } from "./decorators.js";
import { faulty, parseTag } from "./parse.js";

/** Reads tags from comments and decorators. */
export class Tags {
  readonly #checker: Checker;
  readonly #mentions: Map<string, Map<ts.SourceFile, boolean>> = new Map();

  constructor(checker: Checker) {
    this.#checker = checker;
  }

  on(declarations: () => readonly ts.Declaration[]): TagLookup {
    // Nearly every field is asked for one name only, so the last answer is all that is kept.
    let lastName: string | undefined;
    let lastTag: Tag | undefined;
    return (name: string): Tag | undefined => {
      if (name !== lastName) lastTag = firstOf(declarations(), (node) => this.#read(node, name));
      lastName = name;
      return lastTag;
    };
  }

  #read(node: ts.Declaration, name: string): Tag | undefined {
    const file: ts.SourceFile = node.getSourceFile();
    const byFile = cached(this.#mentions, name, () => new Map<ts.SourceFile, boolean>());
    const lines = cached(byFile, file, () => file.text.includes(`@${name}`)) ? tagLinesOn(node, name) : [];
    const tags: Tag[] = [
      ...lines.map(({ text, position }): Tag => ({ ...parseTag(text), place: placeAt(file, position) })),
      ...decoratorTagsOn(this.#checker, node, name),
    ];
    return tags.length === 0 ? undefined : tags.reduce(merge);
  }
}

/** Several tags on one field add up, unless they disagree. */
function merge(first: Tag, second: Tag): Tag {
  const role: Tag["role"] = first.role === "field" ? second.role : first.role;
  const merged: Tag = { ...second, ...first, role };
  if (merged.fault !== undefined) return merged;
  const names = Object.keys(first) as (keyof Tag)[];
  const differs = (name: keyof Tag): boolean => {
    if (name === "place" || name === "fault" || second[name] === undefined) return false;
    if (name === "role")
      return ![first, second].every((tag) => tag.role === role || (tag.role === "field" && tag.key === undefined));
    return JSON.stringify(first[name]) !== JSON.stringify(second[name]);
  };
  return names.some(differs) ? faulty(merged, "the field has two tags that disagree", "keep one") : merged;
}
