// What a package's JavaScript shows of its exports. The files are parsed and never run.
import { isBuiltin } from "node:module";
import { requiredFile } from "../../support/disk.js";
import { textOfFile } from "../../support/text-file.js";
import { ts } from "../../compiler/compiler.js";
import { nodesIn } from "../../compiler/types.js";
import { cached, firstOf } from "../../support/collections.js";

/**
 * `named` can be imported by its name in every module format. `member` is set on some object, which may be the one
 * that the module exports. `absent` is neither, in code that takes nothing from elsewhere.
 */
export type Presence = "named" | "member" | "absent" | "unknown";

interface Survey {
  readonly named: Set<string>;
  readonly members: Set<string>;
  /** The code loads modules that were not read, or computes the name of an export. */
  isOpen: boolean;
}

const EXPORTS: RegExp = /^(?:module\.)?exports$/;
const MAX_FILES: number = 200;

export class RuntimeExports {
  readonly #surveys: Map<string, Survey> = new Map();

  /** The package is looked for from each of the files in turn. */
  presenceOf(name: string, specifier: string, importers: readonly string[]): Presence {
    if (isBuiltin(specifier)) return "named";
    const entry: string | undefined = scriptOf(specifier, importers);
    if (entry === undefined) return "unknown";
    const { named, members, isOpen } = cached(this.#surveys, entry, () => surveyFrom(entry));
    return named.has(name) ? "named" : members.has(name) ? "member" : isOpen ? "unknown" : "absent";
  }
}

/** The file that Node would load. */
export function scriptOf(specifier: string, importers: readonly string[]): string | undefined {
  return firstOf(importers, (importer: string): string | undefined => requiredFile(specifier, importer));
}

/** Reads the entry, and each file whose exports it hands on whole. */
function surveyFrom(entry: string): Survey {
  const survey: Survey = { named: new Set(), members: new Set(), isOpen: false };
  const files: Set<string> = new Set([entry]);
  for (const file of files) {
    const source: ts.SourceFile | undefined = parse(file);
    if (source === undefined) survey.isOpen = true;
    for (const node of source === undefined ? [] : nodesIn(source)) {
      note(node, survey);
      const specifier: string | undefined = handedOn(node);
      if (specifier === undefined) continue;
      const next: string | undefined = files.size < MAX_FILES ? scriptOf(specifier, [file]) : undefined;
      if (next === undefined) survey.isOpen = true;
      else files.add(next);
    }
  }
  return survey;
}

function parse(file: string): ts.SourceFile | undefined {
  const text: string | undefined = /\.[cm]?js$/.test(file) ? textOfFile(file) : undefined;
  if (text === undefined) return undefined;
  try {
    return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS);
  } catch {
    return undefined;
  }
}

function note(node: ts.Node, survey: Survey): void {
  const { named, members } = survey;
  const set = (owner: ts.Node, key: ts.Node): void => {
    if (ts.isStringLiteralLike(key) || (ts.isIdentifier(key) && ts.isPropertyAccessExpression(key.parent)))
      (EXPORTS.test(owner.getText()) ? named : members).add(key.text);
    else if (!ts.isPrivateIdentifier(key) && !ts.isNumericLiteral(key)) survey.isOpen = true;
  };
  if (isAssignment(node)) {
    if (ts.isPropertyAccessExpression(node.left)) set(node.left.expression, node.left.name);
    if (ts.isElementAccessExpression(node.left)) set(node.left.expression, node.left.argumentExpression);
  } else if (ts.isCallExpression(node)) {
    const [owner, key] = node.arguments;
    const callee: ts.Node = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
    if (ts.isIdentifier(callee) && callee.text === "defineProperty" && owner && key) set(owner, key);
    if (requiredBy(node) !== undefined) survey.isOpen = true;
  } else if (ts.isExportSpecifier(node) || ts.isNamespaceExport(node)) {
    named.add(node.name.text);
  } else if (
    ts.isClassDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node)
  ) {
    if (node.name && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) named.add(node.name.getText());
  } else if (ts.isObjectLiteralElement(node) || ts.isClassElement(node)) {
    if (node.name && (ts.isIdentifier(node.name) || ts.isStringLiteral(node.name))) members.add(node.name.text);
  }
}

/** The module in `export * from`, `module.exports = require()` or `__exportStar(require(), exports)`. */
function handedOn(node: ts.Node): string | undefined {
  if (ts.isExportDeclaration(node) && node.exportClause === undefined && node.moduleSpecifier)
    return ts.isStringLiteral(node.moduleSpecifier) ? node.moduleSpecifier.text : undefined;
  const specifier: string | undefined = ts.isCallExpression(node) ? requiredBy(node) : undefined;
  if (specifier === undefined) return undefined;
  const isWhole: boolean = ts.isCallExpression(node.parent)
    ? node.parent.arguments.some((argument) => EXPORTS.test(argument.getText()))
    : isAssignment(node.parent) && EXPORTS.test(node.parent.left.getText());
  return isWhole ? specifier : undefined;
}

function requiredBy({ expression, arguments: [first] }: ts.CallExpression): string | undefined {
  if (!ts.isIdentifier(expression) || expression.text !== "require") return undefined;
  return first !== undefined && ts.isStringLiteralLike(first) ? first.text : "";
}

function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}
