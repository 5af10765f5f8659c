// Edits an object literal. What it takes from another constant is spread and overridden, as others may share that.
import { ts } from "../compiler/compiler.js";
import type { SettingPath } from "../model/remedy.js";
import { isIdentifier } from "../model/type-ref.js";
import { withoutWrappers } from "../scan/constants.js";
import { nodesAround, spellString, syntaxOf, writtenOf } from "./code-tree.js";
import { appendInBrackets } from "./parts.js";
import { insertion, replacement, type SourceText, type Splice } from "./source-text.js";
import { type SettingChange, isEntryKey, pairNamed, type SettingsEditor } from "./written.js";
import type { Written, WrittenPart } from "./written.js";

export const CODE_EDITOR: SettingsEditor = {
  roots: (source) => literalsIn(syntaxOf(source)),
  mappingAt: mapperAt,
  assign: (source, mapper, path, assignment) => new CodeAssignment(source, path, assignment).inValue(mapper, 0),
  respell: (source, old, text, isKey) => {
    const isQuoted: boolean = source.slice(old) !== old.text;
    return isKey && !isQuoted && isIdentifier(text) ? text : spellString(source, text, isQuoted ? old : undefined);
  },
};

function literalsIn(node: ts.Node): Written[] {
  const found: Written[] =
    ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) ? [writtenOf(node)] : [];
  node.forEachChild((child: ts.Node): void => void found.push(...literalsIn(child)));
  return found;
}

function mapperAt(source: SourceText, offset: number): Written | undefined {
  const holder = nodesAround(source, offset).find(
    (node) => ts.isVariableDeclaration(node) || ts.isExportAssignment(node),
  );
  let value: ts.Expression | undefined =
    holder && (ts.isExportAssignment(holder) ? holder.expression : holder.initializer);
  while (value !== undefined && ts.isParenthesizedExpression(value)) value = value.expression;
  return value && ts.isSatisfiesExpression(value) ? writtenOf(withoutWrappers(value)) : undefined;
}

class CodeAssignment {
  constructor(
    private readonly source: SourceText,
    private readonly path: SettingPath,
    private readonly assignment: SettingChange,
  ) {}

  inValue(value: Written, depth: number, part?: WrittenPart): Splice[] | undefined {
    const { source, path, assignment } = this;
    const isLast: boolean = depth === path.keys.length;
    if (!isLast && value.kind === "map") return this.inMap(value, depth);
    if (isLast && assignment.kind === "item" && value.kind === "list")
      return appendInBrackets(source, value, spellString(source, assignment.item));
    if (isLast && assignment.kind === "value" && path.isComputed) return this.besideFunction(value, assignment, part);
    const isShorthand: boolean = part?.start === value.start;
    const text: string =
      isLast && assignment.kind === "value" && value.kind === "text"
        ? this.spell(assignment.value, value)
        : this.valueOver(source.slice(value), depth);
    return [replacement(value, isShorthand ? `${source.slice(value)}: ${text}` : text)];
  }

  private inMap(map: Written, depth: number): Splice[] | undefined {
    const { source, path } = this;
    const own: WrittenPart | undefined = pairNamed(map, path.keys[depth] ?? "", isEntryKey(path, depth));
    const spread: string | undefined = path.held?.[depth]?.spread;
    if (own !== undefined && spread === undefined) return this.inValue(own.value, depth + 1, own);
    // A key that a later spread overrides cannot be written twice, and another constant's function cannot be wrapped.
    if (own !== undefined || path.isComputed) return undefined;
    return appendInBrackets(source, map, this.pairOver(spread, depth));
  }

  /** A function's tag stands beside it, as in `{ value: (row) => ..., tag: ",as-is" }`. */
  private besideFunction(
    value: Written,
    tag: SettingChange & { kind: "value" },
    part?: WrittenPart,
  ): Splice[] | undefined {
    if (value.kind === "map") return CODE_EDITOR.assign(this.source, value, { keys: ["tag"], isEntry: false }, tag);
    if (part?.start === value.start) return undefined;
    return [insertion(value.start, "{ value: "), insertion(value.end, `, tag: ${this.spell(tag.value)} }`)];
  }

  /** `under` is the expression of the object that has the key so far. */
  private pairOver(under: string | undefined, depth: number): string {
    const key: string = this.path.keys[depth] ?? "";
    const owner: string | undefined = under && (under.split(".").every(isIdentifier) ? under : `(${under})`);
    const value: string = this.valueOver(owner && `${owner}.${key}`, depth + 1);
    return `${isIdentifier(key) ? key : this.spell(key)}: ${value}`;
  }

  private valueOver(expression: string | undefined, depth: number): string {
    const { path, assignment } = this;
    const held: string | undefined = depth === 0 ? "map" : path.held?.[depth - 1]?.kind;
    if (depth < path.keys.length) {
      const under: string | undefined = held === "map" ? expression : undefined;
      return `{ ${under === undefined ? "" : `...${under}, `}${this.pairOver(under, depth)} }`;
    }
    if (assignment.kind === "value") return this.spell(assignment.value);
    const items: string[] =
      expression !== undefined && (held === "list" || held === "text")
        ? [held === "list" ? `...${expression}` : expression]
        : assignment.inherited.map((item) => this.spell(item));
    return `[${[...items, this.spell(assignment.item)].join(", ")}]`;
  }

  private spell(value: string | boolean, old?: Written): string {
    return typeof value === "boolean" ? String(value) : spellString(this.source, value, old);
  }
}
