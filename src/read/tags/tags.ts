import type { Checker } from "../../compiler/internals.js";
import { placeAt } from "../../compiler/types.js";
import type { Tag, TagLookup } from "../../model/tag.js";
import { contradicts } from "../../model/tag.js";
import { cached, firstOf } from "../../support/collections.js";
import { type ts } from "../../compiler/compiler.js";
import { tagLinesOn } from "./comments.js";
import { decoratorTagsOn } from "./decorators.js";
import { faulty, parseCommentTag } from "./parse.js";

/** Reads tags from comments and decorators. */
export class Tags {
  readonly #checker: Checker;
  readonly #mentions: Map<string, Map<ts.SourceFile, boolean>> = new Map();

  constructor(checker: Checker) {
    this.#checker = checker;
  }

  on(declarations: () => readonly ts.Declaration[]): TagLookup {
    // A run asks for very few names, and this is made for every field, so a list beats a map.
    const known: [string, Tag | undefined][] = [];
    return (name: string): Tag | undefined => {
      for (const [asked, tag] of known) if (asked === name) return tag;
      const tag: Tag | undefined = firstOf(declarations(), (node) => this.#read(node, name));
      known.push([name, tag]);
      return tag;
    };
  }

  #read(node: ts.Declaration, name: string): Tag | undefined {
    const file: ts.SourceFile = node.getSourceFile();
    const byFile = cached(this.#mentions, name, () => new Map<ts.SourceFile, boolean>());
    const lines = cached(byFile, file, () => file.text.includes(`@${name}`)) ? tagLinesOn(node, name) : [];
    const tags: Tag[] = [
      ...lines.map(({ text, position }): Tag => ({ place: placeAt(file, position), ...parseCommentTag(text) })),
      ...decoratorTagsOn(this.#checker, node, name),
    ];
    return tags.length === 0 ? undefined : tags.reduce(merge);
  }
}

/** Several tags on one field add up, unless they disagree. */
function merge(first: Tag, second: Tag): Tag {
  const role: Tag["role"] = first.role === "field" ? second.role : first.role;
  const merged: Tag = { ...second, ...first, role, isBorrowed: first.isBorrowed && second.isBorrowed };
  if (merged.fault !== undefined) return merged;
  const fitsRole = (tag: Tag): boolean => tag.role === role || (tag.role === "field" && tag.key === undefined);
  return ![first, second].every(fitsRole) || contradicts(first, second)
    ? faulty(merged, "the field has two tags that disagree", "keep one")
    : merged;
}
