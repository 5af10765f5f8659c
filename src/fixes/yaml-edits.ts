// Edits a YAML or JSON config. What an anchor shares stays as it is for the other mappings that use it.
import type { SettingPath } from "../model/remedy.js";
import { kebabCase } from "../model/words.js";
import { firstOf } from "../support/collections.js";
import { appendInBrackets, appendToBlock, isJsonFile } from "./parts.js";
import { insertion, replacement, type SourceText, type Splice } from "./source-text.js";
import { type SettingChange, isEntryKey, pairNamed, type SettingsEditor, type Written } from "./written.js";
import { yamlTreeOf } from "./yaml-tree.js";

const MERGE_KEY: string = "<<";
const PLAIN_TEXT: RegExp = /^(?!(?:null|true|false|yes|no|on|off)$)[\p{L}_$](?:[\p{L}\d_$.=-]| (?! |$))*$/iu;
const INDENT: string = "  ";

export const YAML_EDITOR: SettingsEditor = {
  roots: (source) => yamlTreeOf(source).roots,
  mappingAt: (source, offset) => yamlTreeOf(source).maps.find(({ start }) => start === offset),
  assign: (source, mapping, path, assignment) =>
    new YamlAssignment(source, mapping, path, assignment).inMap(mapping, 0),
  respell: (source, old, text) => spell(source, text, old),
};

function spell(source: SourceText, value: string | boolean, old?: Written): string {
  if (typeof value === "boolean" || isJsonFile(source.file)) return JSON.stringify(value);
  const own: string | undefined = old?.kind === "text" ? source.text[old.start] : undefined;
  if (own !== '"' && own !== "'" && PLAIN_TEXT.test(value)) return value;
  const isSingle: boolean = own === "'" || (own !== '"' && source.text.includes(": '") && !source.text.includes(': "'));
  return isSingle && !/\p{Cc}/u.test(value) ? `'${value.replaceAll("'", "''")}'` : JSON.stringify(value);
}

class YamlAssignment {
  constructor(
    private readonly source: SourceText,
    private readonly mapping: Written,
    private readonly path: SettingPath,
    private readonly assignment: SettingChange,
  ) {}

  inMap(map: Written, depth: number): Splice[] | undefined {
    const { source } = this;
    const isShared: boolean = this.firstAliasOf(map) !== undefined;
    const own = pairNamed(map, this.path.keys[depth] ?? "", isEntryKey(this.path, depth));
    if (own !== undefined && !isShared) return this.inValue(own.value, depth + 1);
    const pair: string | undefined = this.pairOver(map, depth);
    if (pair === undefined) return undefined;
    if (isShared) return this.besideAnchor(map, pair);
    if (!map.isBlock) return appendInBrackets(source, map, pair);
    return [appendToBlock(source, map, this.lookUp(map, depth) ? [pair] : this.newLines(depth))];
  }

  private inValue(value: Written, depth: number): Splice[] | undefined {
    const { source, assignment } = this;
    const isLast: boolean = depth === this.path.keys.length;
    if (!isLast && value.kind === "map") return this.inMap(value, depth);
    if (!isLast && value.kind === "text" && this.isModelKey(depth - 1)) return this.aroundName(value, depth);
    const freed: Splice[] = this.handOverAnchor(value);
    if (isLast && assignment.kind === "item" && value.kind === "list") {
      const item: string = spell(source, assignment.item, value.parts.at(-1)?.value);
      if (value.isBlock) return [...freed, appendToBlock(source, value, [`- ${item}`])];
      return [...freed, ...appendInBrackets(source, value, item)];
    }
    const text: string | undefined = this.valueOver(value, depth);
    return text === undefined ? undefined : [...freed, replacement(value, value.kind === "empty" ? ` ${text}` : text)];
  }

  /** Turns `from: Row` into a map, in the style of the mapping. */
  private aroundName(name: Written, depth: number): Splice[] {
    const { source, mapping } = this;
    const { start } = name.anchor ?? name;
    const key: string = spell(source, "name");
    if (!mapping.isBlock || source.startsLine(start))
      return [insertion(start, `{ ${key}: `), insertion(name.end, `, ${this.pairOver(undefined, depth)} }`)];
    const indent: string = source.lineBreak + " ".repeat(source.positionOf(mapping.start).column - 1) + INDENT;
    const lines: string[] = this.newLines(depth).map((line) => indent + line);
    return [
      { start: start - 1, end: start, text: `${indent}${key}: ` },
      insertion(source.lineEnd(name.end), lines.join("")),
    ];
  }

  /** Merges a map that aliases share into a new one, which alone gains the pair. */
  private besideAnchor(map: Written, pair: string): Splice[] {
    const { source } = this;
    const { start } = map.anchor ?? map;
    if (!map.isBlock) return [insertion(start, `{ ${MERGE_KEY}: `), insertion(map.end, `, ${pair} }`)];
    const column: number = source.positionOf(map.start).column - 1;
    const before: string = source.text.slice(source.lineStart(start), start);
    const fits: boolean = before.length === column && !before.includes(":");
    const opening: Splice = fits
      ? insertion(start, `${MERGE_KEY}: `)
      : {
          start: start - before.length + before.trimEnd().length,
          end: start,
          text: `${source.lineBreak}${" ".repeat(column)}${MERGE_KEY}: `,
        };
    const indents: Splice[] = [];
    for (let line: number = source.lineStart(map.start); line < map.end; line = source.nextLine(line))
      if (source.lineEnd(line) > line) indents.push(insertion(line, INDENT));
    return [opening, ...indents, appendToBlock(source, map, [pair])];
  }

  /** Before a shared text or list changes, its first alias becomes a copy that takes over the anchor. */
  private handOverAnchor(value: Written): Splice[] {
    const alias: Written | undefined = this.firstAliasOf(value);
    if (alias === undefined || value.anchor === undefined) return [];
    const moved: Splice = replacement(alias, `${this.source.slice(value.anchor)} ${this.copy(value)}`);
    return [{ start: value.anchor.start - 1, end: value.anchor.end, text: "" }, moved];
  }

  /** Spells the pair for the key at `depth`, with all that `under` has there. */
  private pairOver(under: Written | undefined, depth: number): string | undefined {
    const old = under && this.lookUp(under, depth);
    const value: string | undefined = this.valueOver(old?.value, depth + 1);
    // A merged key is replaced only by one of the same spelling.
    return value && `${old?.key ? this.copy(old.key) : this.newKey(depth)}: ${value}`;
  }

  private valueOver(written: Written | undefined, depth: number): string | undefined {
    const { source, assignment } = this;
    const old: Written | undefined = written?.kind === "empty" ? undefined : (written?.target ?? written);
    if (depth === this.path.keys.length) {
      if (assignment.kind === "value") return spell(source, assignment.value, written);
      const items: string[] =
        old === undefined
          ? assignment.inherited.map((item) => spell(source, item))
          : (old.kind === "list" ? old.parts.map(({ value }) => value) : [old]).map((item) => this.copy(item));
      return `[${[...items, spell(source, assignment.item)].join(", ")}]`;
    }
    const pair: string | undefined = this.pairOver(old, depth);
    if (written === undefined || old === undefined || pair === undefined) return pair && `{ ${pair} }`;
    if (old.kind === "text" && this.isModelKey(depth - 1)) return `{ name: ${this.copy(written)}, ${pair} }`;
    if (old.kind !== "map") return undefined;
    if (old.anchor) return `{ ${MERGE_KEY}: *${source.slice(old.anchor).slice(1)}, ${pair} }`;
    const replaced = this.lookUp(old, depth);
    return this.copy({ ...old, parts: old.parts.filter((part) => part !== replaced) }, [pair]);
  }

  private newLines(depth: number): string[] {
    const key: string = this.newKey(depth);
    if (depth === this.path.keys.length - 1) return [`${key}: ${this.valueOver(undefined, depth + 1)}`];
    return [`${key}:`, ...this.newLines(depth + 1).map((line) => INDENT + line)];
  }

  private newKey(depth: number): string {
    const key: string = this.path.keys[depth] ?? "";
    const isCamel: boolean = this.mapping.parts.some((part) => /^[a-z]+[A-Z]/.test(part.key?.text ?? ""));
    return spell(this.source, isCamel || isEntryKey(this.path, depth) ? key : kebabCase(key));
  }

  /** Spells a value on one line. */
  private copy(value: Written, more: readonly string[] = []): string {
    if (value.kind === "reference") return this.source.slice(value);
    if (value.kind === "empty") return "null";
    if (value.kind === "text") {
      const text: string = this.source.slice(value);
      return /^[\w<]+$/.test(text) ? text : spell(this.source, value.text ?? "", value);
    }
    const parts = value.parts.map((part) => `${part.key ? `${this.copy(part.key)}: ` : ""}${this.copy(part.value)}`);
    return value.kind === "list" ? `[${parts.join(", ")}]` : `{ ${[...parts, ...more].join(", ")} }`;
  }

  /** The pair that holds for the key at `depth`, be it the map's own or a merged one. */
  private lookUp(map: Written, depth: number): Written["parts"][number] | undefined {
    const merged: Written[] = map.parts
      .filter(({ key }) => key?.text === MERGE_KEY)
      .flatMap(({ value }) => (value.kind === "list" ? value.parts.map((item) => item.value) : [value]));
    return (
      pairNamed(map, this.path.keys[depth] ?? "", isEntryKey(this.path, depth)) ??
      firstOf(merged, (one) => this.lookUp(one.target ?? one, depth))
    );
  }

  private isModelKey(depth: number): boolean {
    return depth === 0 && ["from", "to"].includes(this.path.keys[0] ?? "");
  }

  private firstAliasOf(value: Written): Written | undefined {
    return value.anchor && yamlTreeOf(this.source).aliases.find(({ target }) => target === value);
  }
}
