import { ts } from "../../compiler/compiler.js";
import { hasKeyword } from "./module-outline.js";

/** What a stretch of code refers to at run time. A local that shadows a top-level name counts, which does no harm. */
export interface Mentions {
  readonly names: Set<string>;
  /** The names that are used other than before a dot. */
  readonly wholes: Set<string>;
  /** Every word that may name a member of a class or a namespace. */
  readonly members: Set<string>;
  /** The members of its classes that count only once their name is used. */
  readonly optional: OptionalMember[];
  readonly decorators: ts.Decorator[];
  readonly staticBlocks: ts.ClassStaticBlockDeclaration[];
  /** Whether it picks a member of its own class by a computed key. */
  isDynamic: boolean;
}

export interface OptionalMember {
  readonly name: string;
  readonly node: ts.ClassElement;
}

/** The platform calls these without naming them. */
const IMPLICIT: ReadonlySet<string> = new Set(["toString", "toJSON", "valueOf", "then", "next", "return"]);

const known: WeakMap<ts.Node, Mentions> = new WeakMap();

export function mentionsIn(root: ts.Node): Mentions {
  const found: Mentions = known.get(root) ?? collect(root);
  known.set(root, found);
  return found;
}

export function isTypeOnly(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isExpressionWithTypeArguments(node)) return false;
  return ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** The name of a member, unless it is computed. */
export function memberNameOf({ name }: ts.NamedDeclaration): string | undefined {
  return name && (ts.isMemberName(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** The name that `a.b[c].d` starts from. */
export function rootNameOf(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node)) return node.text;
  const goesOn: boolean =
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node);
  return goesOn ? rootNameOf((node as ts.ParenthesizedExpression).expression) : undefined;
}

function collect(root: ts.Node): Mentions {
  const found: Mentions = {
    names: new Set(),
    wholes: new Set(),
    members: new Set(),
    optional: [],
    decorators: [],
    staticBlocks: [],
    isDynamic: false,
  };
  const visit = (node: ts.Node): void => {
    if (isTypeOnly(node)) return;
    if (node !== root) {
      if (ts.isDecorator(node)) return void found.decorators.push(node);
      if (ts.isClassStaticBlockDeclaration(node)) return void found.staticBlocks.push(node);
      const name: string | undefined = optionalNameOf(node);
      if (name !== undefined) return void found.optional.push({ name, node: node as ts.ClassElement });
    }
    if (ts.isMemberName(node)) noteName(found, node);
    else if (ts.isStringLiteralLike(node)) found.members.add(node.text);
    else if (ts.isElementAccessExpression(node) && !ts.isLiteralExpression(node.argumentExpression))
      found.isDynamic ||= isOwnClass(node.expression);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

function isOwnClass(node: ts.Node): boolean {
  if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node)) return isOwnClass(node.expression);
  if (!ts.isIdentifier(node)) return node.kind === ts.SyntaxKind.ThisKeyword;
  return ts.findAncestor(node, ts.isClassLike)?.name?.text === node.text;
}

function optionalNameOf(node: ts.Node): string | undefined {
  if (!ts.isClassElement(node) || !ts.isClassLike(node.parent)) return undefined;
  const isOptional: boolean = ts.isMethodDeclaration(node)
    ? node.body !== undefined
    : ts.isPropertyDeclaration(node) && hasKeyword(node, ts.SyntaxKind.StaticKeyword);
  const name: string | undefined = isOptional ? memberNameOf(node) : undefined;
  return name === undefined || IMPLICIT.has(name) ? undefined : name;
}

function noteName(found: Mentions, node: ts.MemberName): void {
  const { parent, text } = node;
  const isOwnName: boolean = (parent as ts.NamedDeclaration).name === node;
  if (ts.isBindingElement(parent) || (isOwnName && ts.isPropertyAccessExpression(parent))) found.members.add(text);
  if (ts.isQualifiedName(parent)) found.members.add(text);
  if (isOwnName && !ts.isShorthandPropertyAssignment(parent)) return;
  found.names.add(text);
  if (!ts.isPropertyAccessExpression(parent)) found.wholes.add(text);
}
