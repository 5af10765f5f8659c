import type { Checker } from "../../compiler/internals.js";
import { isErrorType, syntaxErrorsOf } from "../../compiler/internals.js";
import { isStandardFile } from "../../compiler/standard.js";
import { messageOf, placeAt, resolveAlias } from "../../compiler/types.js";
import type { SourceFault } from "../../model/shape.js";
import { firstOf } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import { ts } from "../../compiler/compiler.js";

/** Finds what the checker passes over: it drops the fields that a syntax error or a missing base type takes along. */
export class Faults {
  readonly #checker: Checker;
  readonly #found: Map<ts.Node, SourceFault | undefined> = new Map();

  constructor(checker: Checker) {
    this.#checker = checker;
  }

  /** Looks at what decides the declaration's fields or a field's own type, but not at the types of nested fields. */
  in(node: ts.Node): SourceFault | undefined {
    if (isPlainlySound(node)) return undefined;
    if (this.#found.has(node)) return this.#found.get(node);
    // Types may refer to each other in a circle.
    this.#found.set(node, undefined);
    const fault = isStandardFile(node.getSourceFile().fileName)
      ? undefined
      : (syntaxErrorIn(node) ?? this.#unresolvedIn(node));
    this.#found.set(node, fault);
    return fault;
  }

  #unresolvedIn(node: ts.Node): SourceFault | undefined {
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
      const extended = (node.heritageClauses ?? []).filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
      return firstOf(
        extended.flatMap((clause) => [...clause.types]),
        (base) => this.#inType(base),
      );
    }
    const type: ts.TypeNode | undefined = (node as ts.Node & { type?: ts.TypeNode }).type;
    const isOpaqueHelper: boolean = ts.isTypeAliasDeclaration(node) && isInPackage(node.getSourceFile().fileName);
    return type === undefined || isOpaqueHelper ? undefined : this.#inType(type);
  }

  #inType(node: ts.Node): SourceFault | undefined {
    if (ts.isTypeLiteralNode(node) || ts.isFunctionLike(node)) return undefined;
    return ts.forEachChild(node, (child) => this.#inType(child)) ?? this.#inReference(node);
  }

  #inReference(node: ts.Node): SourceFault | undefined {
    const checker: Checker = this.#checker;
    const name: ts.Node | undefined = referenceName(node);
    if (name === undefined) return undefined;
    const symbol: ts.Symbol | undefined = checker.getSymbolAtLocation(name);
    const declarations: readonly ts.Declaration[] = (symbol && resolveAlias(checker, symbol).declarations) ?? [];
    const types = declarations.filter(
      (found) => ts.isTypeAliasDeclaration(found) || ts.isInterfaceDeclaration(found) || ts.isClassLike(found),
    );
    const inner: SourceFault | undefined = firstOf(types, (found) => this.in(found));
    if (inner !== undefined || !isErrorType(checker.getTypeAtLocation(node))) return inner;
    return {
      message: `the type ${name.getText()} does not resolve`,
      place: placeAt(node.getSourceFile(), node.getStart()),
    };
  }
}

/** Most fields have a keyword for a type, in a file without syntax errors. */
function isPlainlySound(node: ts.Node): boolean {
  const hasKeywordType: boolean = ts.isPropertySignature(node) && node.type !== undefined && ts.isToken(node.type);
  return hasKeywordType && syntaxErrorsOf(node.getSourceFile()).length === 0;
}

/** Returns the name that a type refers to, if it is a reference. */
export function referenceName(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isImportTypeNode(node) ? (node.qualifier ?? node) : undefined;
}

function syntaxErrorIn(node: ts.Node): SourceFault | undefined {
  const file: ts.SourceFile = node.getSourceFile();
  const errors: readonly ts.DiagnosticWithLocation[] = syntaxErrorsOf(file);
  if (errors.length === 0) return undefined;
  // A body that an error cut short has no closing brace, and the error then lies at the next token.
  const isBody: boolean = ts.isInterfaceDeclaration(node) || ts.isClassLike(node) || ts.isTypeLiteralNode(node);
  const isCutShort: boolean = isBody && file.text[node.end - 1] !== "}";
  const error = errors.find(({ start }) => start >= node.getStart() && (isCutShort || start < node.end));
  return error && { message: `syntax error: ${messageOf(error)}`, place: placeAt(file, error.start) };
}
