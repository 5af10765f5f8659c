import { ts } from "../../compiler/compiler.js";
import { unionParts } from "../../compiler/types.js";
import { lazy } from "../../support/collections.js";
import type { ImportNeed } from "./edits.js";
import { usedNames } from "./imports.js";
import { type CodeStyle, keyText, stringLiteral } from "./style.js";

const printer: () => ts.Printer = lazy(() => ts.createPrinter({ removeComments: true }));

/** Writes types as one file can name them, and collects the imports that this takes. */
export class TypeWriter {
  readonly imports: ImportNeed[] = [];
  readonly style: CodeStyle;
  readonly #checker: ts.TypeChecker;
  readonly #file: ts.SourceFile;
  readonly #taken: () => Set<string>;

  constructor(checker: ts.TypeChecker, file: ts.SourceFile, style: CodeStyle) {
    this.#checker = checker;
    this.#file = file;
    this.style = style;
    this.#taken = lazy(() => usedNames(file));
  }

  text(type: ts.Type, isMultiline: boolean = false): string {
    const { NoTruncation, MultilineObjectLiterals, UseSingleQuotesForStringLiteralType, IgnoreErrors } =
      ts.NodeBuilderFlags;
    const flags: ts.NodeBuilderFlags =
      NoTruncation |
      IgnoreErrors |
      (isMultiline ? MultilineObjectLiterals : 0) |
      (this.style.quote === "'" ? UseSingleQuotesForStringLiteralType : 0);
    const node: ts.TypeNode | undefined = this.#checker.typeToTypeNode(type, this.#file, flags);
    if (node === undefined) return "unknown";
    const [named = node] = ts.transform(node, [
      (context) =>
        (root): ts.TypeNode =>
          this.#withoutImportTypes(root, context) as ts.TypeNode,
    ]).transformed;
    const printed: string = printer().printNode(ts.EmitHint.Unspecified, named, this.#file);
    // The printer indents by four, and ends even a type on one line with a semicolon.
    return printed
      .replace(/^(?: {4})+/gm, (margin) => this.style.indent.repeat(margin.length / 4))
      .replace(/("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|;(?= \})/g, "$1");
  }

  /** Writes `Extract<Shape, { type: "box" }>` for a member without a name, if one field tells it from the others. */
  variant(union: ts.Type | undefined, member: ts.Type): string | undefined {
    const whole: ts.Type | undefined = union?.getNonNullableType();
    if (!whole?.isUnion() || !whole.aliasSymbol || !whole.types.includes(member)) return undefined;
    if (this.canName(member) || !this.canName(whole)) return undefined;
    for (const field of member.getProperties()) {
      const mark: ts.Type = this.#checker.getTypeOfSymbol(field);
      const isShared = (other: ts.Type): boolean => {
        const own: ts.Symbol | undefined = other.getProperty(field.name);
        return other !== member && own !== undefined && this.#checker.getTypeOfSymbol(own) === mark;
      };
      if (mark.flags & ts.TypeFlags.Literal && !whole.types.some(isShared))
        return `Extract<${this.text(whole)}, { ${keyText(field.name, this.style)}: ${this.text(mark)} }>`;
    }
    return undefined;
  }

  /** Like `text`, but writes the members of an interface that its file does not export. */
  spelled(type: ts.Type, isMultiline: boolean = false): string {
    const isInterface: boolean = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Interface) !== 0;
    if (this.canName(type) || !(isInterface || type.aliasSymbol) || type.isUnion()) return this.text(type, isMultiline);
    const { indent, semicolon } = this.style;
    const members: string[] = type.getProperties().map((member): string => {
      const key: string = keyText(member.name, this.style) + (isOptionalMember(member) ? "?" : "");
      return `${key}: ${this.text(this.#checker.getTypeOfSymbol(member))}`;
    });
    return isMultiline
      ? `{\n${members.map((one) => `${indent}${one}${semicolon}\n`).join("")}}`
      : `{ ${members.join("; ")} }`;
  }

  /** Writes `Owner["key"]`. */
  member(owner: string, key: string): string {
    return `${operandOf(owner)}[${stringLiteral(key, this.style)}]`;
  }

  /** Writes the part of a type that has these keys, by the shorter of the two lists. */
  part(owner: string, all: readonly string[], kept: readonly string[]): string {
    const others: string[] = all.filter((key) => !kept.includes(key));
    const union = (keys: readonly string[]): string =>
      keys.map((key) => stringLiteral(key, this.style)).join(" | ") || "never";
    if (others.length === 0 && (kept.length === 0 || /^[\w$.]+$/.test(owner)))
      return `Pick<${owner}, keyof ${operandOf(owner)}>`;
    return others.length > 0 && others.length < kept.length
      ? `Omit<${owner}, ${union(others)}>`
      : `Pick<${owner}, ${union(kept)}>`;
  }

  /** Whether this file can import or already has the name of the type. */
  canName(type: ts.Type): boolean {
    const symbol: ts.Symbol | undefined = type.aliasSymbol ?? type.getSymbol();
    const declaration: ts.Declaration | undefined = symbol?.declarations?.[0];
    if (declaration === undefined || ts.getNameOfDeclaration(declaration) === undefined) return false;
    const home: ts.SourceFile = declaration.getSourceFile();
    const module: ts.Symbol | undefined = this.#checker.getSymbolAtLocation(home);
    if (home === this.#file || module === undefined) return true;
    return this.#checker.getExportsOfModule(module).some((one) => one === symbol || one.name === symbol?.name);
  }

  #withoutImportTypes(node: ts.Node, context: ts.TransformationContext): ts.Node {
    const inner: ts.Node = ts.visitEachChild(node, (child) => this.#withoutImportTypes(child, context), context);
    if (!ts.isImportTypeNode(inner) || inner.isTypeOf || !inner.qualifier || !ts.isIdentifier(inner.qualifier))
      return inner;
    const literal: ts.Node | undefined = ts.isLiteralTypeNode(inner.argument) ? inner.argument.literal : undefined;
    const local: string = inner.qualifier.text;
    if (literal === undefined || !ts.isStringLiteral(literal) || local === "default" || this.#taken().has(local))
      return inner;
    if (this.imports.some((need) => need.local === local && need.specifier !== literal.text)) return inner;
    this.imports.push({ exported: local, local, specifier: literal.text, isType: true });
    return ts.factory.createTypeReferenceNode(local, inner.typeArguments);
  }
}

/** Puts a union, an intersection or a function type in parentheses. */
function operandOf(text: string): string {
  const [statement] = ts.createSourceFile("", `type T = ${text}`, ts.ScriptTarget.Latest).statements;
  const type: ts.TypeNode | undefined = statement && ts.isTypeAliasDeclaration(statement) ? statement.type : undefined;
  const isTight: boolean =
    type !== undefined &&
    (ts.isTypeReferenceNode(type) || ts.isIndexedAccessTypeNode(type) || ts.isTypeLiteralNode(type));
  return isTight ? text : `(${text})`;
}

export function isAnything(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** Whether the type says nothing about its keys, as `any` and `Record<string, any>` do. */
export function isOpenData(type: ts.Type): boolean {
  const indexed: ts.Type | undefined = type.getStringIndexType();
  return isAnything(type) || (indexed !== undefined && isAnything(indexed) && type.getProperties().length === 0);
}

export function hasFlag(type: ts.Type, flags: ts.TypeFlags): boolean {
  return unionParts(type).some((part) => (part.flags & flags) !== 0);
}

export function isPrimitive(type: ts.Type): boolean {
  const { StringLike, NumberLike, BooleanLike, BigIntLike, Null, Undefined, Never } = ts.TypeFlags;
  const flags: ts.TypeFlags = StringLike | NumberLike | BooleanLike | BigIntLike | Null | Undefined | Never;
  return unionParts(type).every((part) => (part.flags & flags) !== 0);
}

export function isInstanceType(type: ts.Type): boolean {
  return ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
}

export function isOptionalMember(symbol: ts.Symbol): boolean {
  return (symbol.flags & ts.SymbolFlags.Optional) !== 0;
}

export function isPublicMember(member: ts.Symbol | undefined): boolean {
  if (member === undefined || /^(?:#|__[#@])/.test(member.name)) return false;
  const { valueDeclaration: declaration } = member;
  return !(declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
}
