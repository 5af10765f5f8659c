import { ts } from "../../compiler/compiler.js";
import { DEFAULT_NAME, HOOKS } from "../protocol.js";
import { isTypeOnly, memberNameOf } from "./mentions.js";
import { hasKeyword, type Piece } from "./module-outline.js";

/** The members and decorators that a slice leaves out. */
type Omitted = ReadonlySet<ts.Node>;

/** A piece as a script of its own. Its `#private` members become hidden keys, so that an instance needs no constructor. */
export function textOfPiece({ nodes }: Piece, omitted: Omitted): string {
  return nodes.map((node: ts.Node): string => statementText(node, omitted)).join("\n");
}

/** The key that stands for a `#private` name. It holds the class's name, as a subclass may declare the same one. */
export function privateKeyOf(name: ts.PrivateIdentifier): string {
  const owner: ts.Node | undefined = ts.findAncestor(
    name,
    (node) => ts.isClassLike(node) && node.members.some((member) => memberNameOf(member) === name.text),
  );
  return `${name.text} of ${(owner as ts.ClassLikeDeclaration | undefined)?.name?.text ?? "class"}`;
}

function statementText(node: ts.Node, omitted: Omitted): string {
  if (ts.isVariableDeclaration(node)) return `let ${rewritten(node, omitted)};`;
  if (ts.isExportAssignment(node)) return `let ${DEFAULT_NAME} = ${rewritten(node.expression, omitted)};`;
  const isNameless: boolean = (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) && !node.name;
  return isNameless ? `let ${DEFAULT_NAME} = ${rewritten(node, omitted)};` : rewritten(node, omitted);
}

function rewritten(root: ts.Node, omitted: Omitted): string {
  const source: ts.SourceFile = root.getSourceFile();
  const parts: string[] = [];
  let position: number = root.getStart(source);
  const replace = (start: number, end: number, text: string): void => {
    parts.push(source.text.slice(position, start), text);
    position = end;
  };
  const visit = (node: ts.Node): void => {
    if (isTypeOnly(node)) return;
    const text: string | undefined = replacementOf(node, root, omitted);
    if (text !== undefined) return replace(node.getStart(source), node.end, text);
    if (ts.isPropertyAccessExpression(node) && ts.isPrivateIdentifier(node.name)) {
      visit(node.expression);
      return replace(node.expression.end, node.end, `${node.questionDotToken ? "?." : ""}[${keyText(node.name)}]`);
    }
    ts.forEachChild(node, visit);
    if (ts.isClassLike(node)) replace(node.end - 1, node.end - 1, descriptionOf(node, omitted));
  };
  visit(root);
  replace(root.end, root.end, "");
  return parts.join("");
}

function replacementOf(node: ts.Node, root: ts.Node, omitted: Omitted): string | undefined {
  const { ExportKeyword, DefaultKeyword, DeclareKeyword, ImportKeyword, StaticKeyword } = ts.SyntaxKind;
  if ([ExportKeyword, DefaultKeyword, DeclareKeyword].includes(node.kind) && node.parent === root) return "";
  if (ts.isMetaProperty(node) && node.keywordToken === ImportKeyword) return `${HOOKS}.meta`;
  if (ts.isPrivateIdentifier(node)) return ts.isClassElement(node.parent) ? `[${keyText(node)}]` : keyText(node);
  if (ts.isDecorator(node)) return omitted.has(node) ? "" : undefined;
  if (ts.isClassStaticBlockDeclaration(node)) return omitted.has(node) ? ";" : undefined;
  if (!ts.isMethodDeclaration(node) && !ts.isPropertyDeclaration(node)) return undefined;
  if (memberNameOf(node) === undefined) return undefined;
  const key: string = keyText(node.name);
  const isStatic: boolean = hasKeyword(node, StaticKeyword);
  const dropped: string | undefined = omitted.has(node) ? `${HOOKS}.dropped(${key})` : undefined;
  if (ts.isMethodDeclaration(node)) return dropped && `;${isStatic ? "static " : ""}${key}() { ${dropped}; }`;
  if (!isStatic && !ts.isPrivateIdentifier(node.name)) return undefined;
  const value: string = dropped ?? (node.initializer ? rewritten(node.initializer, omitted) : "undefined");
  if (isStatic) return `;static { ${HOOKS}.defer(this, ${key}, () => (${value})); }`;
  return `;${node.name.getText()} = ${HOOKS}.hide(this, ${key}, ${value});`;
}

function keyText(name: ts.Node): string {
  return JSON.stringify(ts.isPrivateIdentifier(name) ? privateKeyOf(name) : (name as ts.Identifier).text);
}

/** Tells the child how to make an instance without running the constructor. */
function descriptionOf({ members }: ts.ClassLikeDeclaration, omitted: Omitted): string {
  const injected: Set<string> = new Set();
  const noteAssigned = (node: ts.Node): void => {
    if (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent)) injected.add(keyText(node.name));
    const isAssignment: boolean = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const { left, right } = node as ts.BinaryExpression;
    if (isAssignment && ts.isPropertyAccessExpression(left) && left.expression.kind === ts.SyntaxKind.ThisKeyword) {
      // A method that is bound to its instance is still the prototype's.
      const isBound: boolean = ts.isCallExpression(right) && right.expression.getText() === `${left.getText()}.bind`;
      if (!isBound) injected.add(keyText(left.name));
    }
    ts.forEachChild(node, noteAssigned);
  };
  members.filter(ts.isConstructorDeclaration).forEach(noteAssigned);
  const initializers: string[] = [];
  for (const field of members.filter(ts.isPropertyDeclaration)) {
    if (hasKeyword(field, ts.SyntaxKind.StaticKeyword) || memberNameOf(field) === undefined) continue;
    const key: string = keyText(field.name);
    if (field.initializer === undefined) injected.add(key);
    else if (!injected.has(key)) initializers.push(`${key}() { return (${rewritten(field.initializer, omitted)}); }`);
  }
  return `\n;static { ${HOOKS}.describe(this, { ${initializers.join(", ")} }, [${[...injected].join(", ")}]); }\n`;
}
