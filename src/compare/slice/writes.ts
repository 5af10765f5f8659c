import { ts } from "../../compiler/compiler.js";
import { cached } from "../../support/collections.js";
import { type TopBinding, topBindingOf } from "./bindings.js";
import { isTypeOnly, memberNameOf, rootNameOf } from "./mentions.js";
import { hasKeyword, type ModuleOutline, type Piece } from "./module-outline.js";
import type { ModuleView } from "./modules.js";

/** That a top-level statement changes a declaration, or may. */
export interface Write {
  readonly step: Piece;
  readonly target: Piece;
  readonly isCertain: boolean;
  /** Whether the change is all that the statement does. */
  readonly isPlain: boolean;
  /** The members of the target that it changes. An undefined one stands for any. */
  readonly members: readonly (string | undefined)[];
}

/** What some code does to the names that it does not declare. */
interface Touches {
  readonly written: Map<string, (string | undefined)[]>;
  readonly handed: Set<string>;
  readonly called: { readonly name: string; readonly member: string | undefined }[];
}

const MUTATORS: ReadonlySet<string> = new Set(
  "set add delete clear push pop shift unshift splice sort reverse fill copyWithin".split(" "),
);
const READERS: ReadonlySet<string> = new Set(
  "get has keys values entries map filter find some every forEach includes indexOf join slice concat test".split(" "),
);
const REFLECTORS: ReadonlySet<string> = new Set(
  "assign defineProperty defineProperties setPrototypeOf set deleteProperty".split(" "),
);
const ONLOOKERS: ReadonlySet<string> = new Set(["console", "JSON", "Object", "Array", "String", "Math"]);

const known: WeakMap<ts.Node, Touches> = new WeakMap();

/** What the statements of a module would change as it loads, directly or through the functions that they call. */
export function writesIn(view: ModuleView, module: ModuleOutline): Write[] {
  return module.steps.flatMap((step: Piece): Write[] =>
    step.nodes
      .flatMap((node): ts.Node[] =>
        ts.isClassLike(node) ? node.members.filter(ts.isClassStaticBlockDeclaration) : [node],
      )
      .flatMap((node) => writesOf(view, step, node))
      .filter(({ target }) => target !== step),
  );
}

/** What one statement or static block of a piece changes. */
export function writesOf(view: ModuleView, step: Piece, root: ts.Node): Write[] {
  const writes: Write[] = [];
  const seen: Set<ts.Node> = new Set();
  const follow = (node: ts.Node, home: ModuleOutline): void => {
    if (seen.has(node)) return;
    seen.add(node);
    const pieceOf = (name: string): Piece | undefined => {
      const binding: TopBinding | undefined = topBindingOf(view, home, name);
      return binding?.kind === "piece" ? binding.piece : undefined;
    };
    const note = (name: string, isCertain: boolean, members: Write["members"]): void => {
      const target: Piece | undefined = pieceOf(name);
      if (target !== undefined)
        writes.push({ step, target, isCertain, members, isPlain: isCertain && isOneWrite(node) });
    };
    const { written, handed, called }: Touches = touchesOf(node);
    for (const [name, members] of written) note(name, true, members);
    // A variable's initializer is there for its result, so what it is handed is taken to be only read.
    if (node === root && !ts.isVariableDeclaration(root))
      for (const name of handed) if (!written.has(name)) note(name, false, []);
    for (const { name, member } of called) {
      const callee: Piece | undefined = pieceOf(name);
      if (callee !== undefined) for (const body of bodiesOf(callee, member)) follow(body, callee.module);
    }
  };
  follow(root, step.module);
  return writes;
}

/** The `b` of `a.b.c`. It is undefined if any member may be meant. */
function firstMemberOf(node: ts.Node): string | undefined {
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined;
  const { expression: owner } = node;
  if (ts.isPropertyAccessExpression(owner) || ts.isElementAccessExpression(owner)) return firstMemberOf(owner);
  return ts.isPropertyAccessExpression(node) && node.name.text !== "prototype" ? node.name.text : undefined;
}

function isOneWrite(node: ts.Node): boolean {
  if (!ts.isExpressionStatement(node)) return false;
  return writtenBy(node.expression) !== undefined;
}

function bodiesOf({ nodes }: Piece, member: string | undefined): ts.Node[] {
  return nodes.flatMap((node: ts.Node): ts.Node[] => {
    const value: ts.Node = (ts.isVariableDeclaration(node) && node.initializer) || node;
    if (member === undefined) return ts.isFunctionLike(value) ? [value] : [];
    if (!ts.isClassLike(value)) return [];
    return value.members.filter((each) => memberNameOf(each) === member);
  });
}

/** The expression that this one changes, if it plainly changes one. */
function writtenBy(node: ts.Node): ts.Node | undefined {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment ? node.left : undefined;
  }
  if (ts.isDeleteExpression(node)) return node.expression;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator)
      ? node.operand
      : undefined;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { expression: owner, name } = node.expression;
  if (ts.isIdentifier(owner) && ["Object", "Reflect"].includes(owner.text))
    return REFLECTORS.has(name.text) ? node.arguments[0] : undefined;
  return MUTATORS.has(name.text) ? owner : undefined;
}

function touchesOf(root: ts.Node): Touches {
  const cachedTouches: Touches | undefined = known.get(root);
  if (cachedTouches !== undefined) return cachedTouches;
  const found: Touches = { written: new Map(), handed: new Set(), called: [] };
  const locals: Set<string> = new Set();
  const ownerOf = (node: ts.Node): string => rootNameOf(node) ?? staticOwnerOf(node) ?? "";
  const visit = (node: ts.Node): void => {
    if (isTypeOnly(node) || (node !== root && (ts.isClassLike(node) || isDeferred(node)))) return;
    const isLocal: boolean = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
    if (isLocal && node !== root) locals.add(memberNameOf(node as ts.NamedDeclaration) ?? "");
    const changed: ts.Node | undefined = writtenBy(node);
    if (changed !== undefined) cached(found.written, ownerOf(changed), () => []).push(firstMemberOf(changed));
    if (ts.isCallExpression(node)) {
      const { expression: callee } = node;
      const name: string = ownerOf(callee);
      const member: string | undefined = ts.isPropertyAccessExpression(callee) ? callee.name.text : undefined;
      found.called.push({ name, member });
      if (member !== undefined && !READERS.has(member)) found.handed.add(name);
      for (const argument of node.arguments.filter(ts.isIdentifier)) {
        if (!ONLOOKERS.has(name)) found.handed.add(argument.text);
        if (member === "forEach") found.called.push({ name: argument.text, member: undefined });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(root);
  for (const name of locals) for (const names of [found.written, found.handed]) names.delete(name);
  known.set(root, found);
  return found;
}

/** A function runs with its statement only if it is called at once or goes through a collection. */
function isDeferred(node: ts.Node): boolean {
  if (!ts.isFunctionLike(node)) return false;
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return !ts.isCallExpression(parent.parent);
  const callee: ts.Node | undefined = ts.isCallExpression(parent) ? parent.expression : undefined;
  return !(callee && ts.isPropertyAccessExpression(callee) && READERS.has(callee.name.text));
}

/** The class that `this` is in `this.a.b`, inside a static member. */
function staticOwnerOf(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return staticOwnerOf(node.expression);
  if (node.kind !== ts.SyntaxKind.ThisKeyword) return undefined;
  const member: ts.ClassElement | undefined = ts.findAncestor(node, ts.isClassElement);
  if (member === undefined) return undefined;
  if (!ts.isClassStaticBlockDeclaration(member) && !hasKeyword(member, ts.SyntaxKind.StaticKeyword)) return undefined;
  return ts.isClassLike(member.parent) ? member.parent.name?.text : undefined;
}
