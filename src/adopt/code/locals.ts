// Says what the names in a field's expression stand for, and how the expression reads once it has left its function.
import { ts } from "../../compiler/compiler.js";
import { nodesIn } from "../../compiler/types.js";
import { pathStep } from "../../model/type-ref.js";
import { groupBy } from "../../support/collections.js";
import { type Edit, editedText, hasMultilineText, removing, replacing } from "../text/edits.js";
import { isMemberName } from "../text/imports.js";
import { accessOf, asOperand, bare, declarationAt, type FunctionNode, holds, keyName } from "./syntax.js";

/** A variable that can be handed to the converter. */
export type Variable = ts.ParameterDeclaration | ts.VariableDeclaration;
type Local = Variable | ts.BindingElement;

/** A path from a variable. */
export interface Read {
  readonly source: Variable;
  readonly keys: readonly string[];
}

/** An expression as it stands in a mapper's function. */
export interface Moved {
  readonly texts: readonly string[];
  /** The declarations that move with it. */
  readonly prelude: readonly string[];
  readonly sources: ReadonlySet<Variable>;
}

export class Locals {
  readonly #checker: ts.TypeChecker;
  readonly #function: FunctionNode;
  readonly #declarations: Map<ts.Identifier, Local> = new Map();
  readonly #references: Map<Local, ts.Identifier[]>;
  readonly #names: Set<string> = new Set();
  readonly #patternNames: Map<Variable, string> = new Map();

  constructor(checker: ts.TypeChecker, fn: FunctionNode) {
    this.#checker = checker;
    this.#function = fn;
    for (const node of nodesIn(fn)) {
      if (!ts.isIdentifier(node) || isMemberName(node)) continue;
      this.#names.add(node.text);
      const declaration: ts.Node | undefined = declarationAt(checker, node);
      if (declaration && isLocal(declaration) && declaration.name !== node && holds(fn, declaration))
        this.#declarations.set(node, declaration);
    }
    this.#references = groupBy(this.#declarations.keys(), (node) => this.#declarations.get(node) as Local);
  }

  localAt(node: ts.Node): Local | undefined {
    return ts.isIdentifier(node) ? this.#declarations.get(node) : undefined;
  }

  referencesTo(local: Local): readonly ts.Identifier[] {
    return this.#references.get(local) ?? [];
  }

  /** A parameter that is taken apart gets a name after its type. */
  nameOf(variable: Variable): string {
    if (ts.isIdentifier(variable.name)) return variable.name.text;
    const word: string = /[A-Z][a-z]+$/.exec(variable.type?.getText() ?? "")?.[0].toLowerCase() ?? "source";
    const isFree = (name: string): boolean =>
      !this.#names.has(name) && ts.identifierToKeywordKind(ts.factory.createIdentifier(name)) === undefined;
    const name: string =
      this.#patternNames.get(variable) ?? [word, "source", "input"].find(isFree) ?? `source${variable.pos}`;
    this.#patternNames.set(variable, name);
    this.#names.add(name);
    return name;
  }

  /** Returns the path that the expression is, seen through the constants that only name a path. */
  readOf(given: ts.Expression): Read | undefined {
    const node: ts.Expression = bare(given);
    const access = accessOf(node);
    if (access !== undefined) return stepFrom(this.readOf(access.owner), access.key);
    const local: Local | undefined = this.localAt(node);
    return local && this.#readOfLocal(local);
  }

  /** Returns the longest paths that the expression reads, also by way of other constants. */
  readsIn(node: ts.Node, within: readonly Local[] = []): Read[] {
    const read: Read | undefined = ts.isExpression(node) ? this.readOf(node) : undefined;
    if (read === undefined) return node.getChildren().flatMap((child) => this.readsIn(child, within));
    const { source } = read;
    const isOpen: boolean = ts.isVariableDeclaration(source) && !within.includes(source);
    return [read, ...(isOpen && source.initializer ? this.readsIn(source.initializer, [...within, source]) : [])];
  }

  /** Returns the initializer of a constant that only this expression uses and is, or else the expression. */
  inlined(node: ts.Expression): ts.Expression {
    const local: Local | undefined = this.localAt(node);
    const isOnly: boolean = local !== undefined && isConstant(local) && this.referencesTo(local).length === 1;
    return isOnly && local && ts.isVariableDeclaration(local) && local.initializer
      ? this.inlined(local.initializer)
      : node;
  }

  /** Returns the expressions as a function of `sources` writes them, or undefined if they need more than those. */
  move(parts: readonly ts.Expression[], sources: readonly Variable[]): Moved | undefined {
    const used: Set<Variable> = new Set();
    const carried: Map<ts.VariableDeclaration, string> = new Map();
    let isStuck: boolean = false;
    const textOf = (root: ts.Node): string => {
      const edits: Edit[] = [];
      for (const node of nodesIn(root)) {
        const local: Local | undefined = this.localAt(node);
        const text: string | undefined = local && !holds(root, local) ? textFor(local) : this.#ownerText(node, root);
        if (text === "") isStuck = true;
        else if (text !== undefined) edits.push(...(node === root ? [replacing(node, text)] : renaming(node, text)));
      }
      isStuck ||= hasMultilineText(root);
      return editedText(root, edits);
    };
    const textFor = (local: Local): string => {
      if (!ts.isBindingElement(local) && sources.includes(local)) return used.add(local) && this.nameOf(local);
      if (this.#isAlias(local)) return this.#aliasText(local, textFor, textOf);
      const holder = ts.isBindingElement(local) ? ts.walkUpBindingElementsAndPatterns(local) : local;
      if (!ts.isVariableDeclaration(holder) || !this.#isOnlyFor(holder, parts)) return "";
      if (!carried.has(holder)) carried.set(holder, `const ${textOf(holder)};`);
      return local.name.getText();
    };
    const texts: string[] = parts.map(textOf);
    const prelude: string[] = [...carried].toSorted(([a], [b]) => a.pos - b.pos).map(([, text]) => text);
    return isStuck ? undefined : { texts, prelude, sources: used };
  }

  /** Returns the edits that remove the constants which only the moved code used, and name the sources' patterns. */
  cleanUp(moved: readonly ts.Node[], sources: readonly Variable[]): Edit[] {
    const dead: Set<Local> = new Set();
    const isGone = (node: ts.Node): boolean => [...moved, ...dead].some((region) => holds(region, node));
    const isDead = (local: Local): boolean => {
      if (sources.some((source) => source === local) || !isConstant(local)) return false;
      if (ts.isIdentifier(local.name))
        return this.referencesTo(local).length > 0 && this.referencesTo(local).every(isGone);
      return local.name.elements.every((element) => !ts.isBindingElement(element) || dead.has(element));
    };
    const locals: Local[] = nodesIn(this.#function)
      .filter(isLocal)
      .filter((local) => !isGone(local));
    for (let size: number = -1; size < dead.size;) {
      size = dead.size;
      for (const local of locals.filter(isDead)) dead.add(local);
    }
    const lists: ts.Node[] = [...new Set([...dead].map(({ parent }) => parent))];
    const statements: ts.Node[] = lists.flatMap((list) =>
      ts.isVariableDeclarationList(list) && list.declarations.every((one) => dead.has(one)) ? list.parent : [],
    );
    const patterns = lists.flatMap((list): Edit[] => {
      if (!ts.isObjectBindingPattern(list) || list.elements.some((one) => one.dotDotDotToken)) return [];
      return [
        replacing(list, `{ ${list.elements.flatMap((one) => (dead.has(one) ? [] : one.getText())).join(", ")} }`),
      ];
    });
    return [
      ...removing(statements),
      ...patterns,
      ...sources.filter(({ name }) => !ts.isIdentifier(name)).flatMap((source) => this.#naming(source)),
    ];
  }

  #naming(parameter: Variable): Edit[] {
    const textFor = (local: Local): string =>
      ts.isBindingElement(local) ? this.#aliasText(local, textFor, (node) => node.getText()) : this.nameOf(local);
    const elements: ts.BindingElement[] = nodesIn(parameter.name).filter(ts.isBindingElement);
    return [
      replacing(parameter.name, this.nameOf(parameter)),
      ...elements.flatMap((element) => this.referencesTo(element).flatMap((node) => renaming(node, textFor(element)))),
    ];
  }

  #readOfLocal(local: Local): Read | undefined {
    if (!ts.isBindingElement(local)) {
      const alias = isConstant(local) && local.initializer ? this.readOf(local.initializer) : undefined;
      return alias ?? { source: local, keys: [] };
    }
    const key: string | undefined = bindingKey(local);
    return key === undefined || local.initializer ? undefined : stepFrom(this.#readOfLocal(local.parent.parent), key);
  }

  #isAlias(local: Local): boolean {
    if (!ts.isBindingElement(local))
      return isConstant(local) && !!local.initializer && !!this.readOf(local.initializer);
    const owner: Local = local.parent.parent;
    return bindingKey(local) !== undefined && (ts.isParameter(owner) || this.#isAlias(owner));
  }

  #aliasText(local: Local, textFor: (local: Local) => string, textOf: (node: ts.Node) => string): string {
    const { initializer } = local;
    if (!ts.isBindingElement(local)) return initializer ? asOperand(initializer, textOf(initializer)) : "";
    const owner: string = textFor(local.parent.parent);
    const path: string = owner && owner + pathStep(bindingKey(local) ?? "");
    return path && initializer ? `(${path} === undefined ? ${textOf(initializer)} : ${path})` : path;
  }

  /** Whether the constant serves nothing but these expressions. */
  #isOnlyFor(local: ts.VariableDeclaration, parts: readonly ts.Node[], within: readonly Local[] = []): boolean {
    const references = nodesIn(local)
      .filter(isLocal)
      .flatMap((one) => this.referencesTo(one));
    return (
      isConstant(local) &&
      !within.includes(local) &&
      references.every((node): boolean => {
        if ([local, ...parts].some((part) => holds(part, node))) return true;
        const user: ts.VariableDeclaration | undefined = ts.findAncestor(node, ts.isVariableDeclaration);
        return user !== undefined && holds(this.#function, user) && this.#isOnlyFor(user, parts, [...within, local]);
      })
    );
  }

  /** Returns what stands for `this` outside the class, or an empty text for what cannot leave the function. */
  #ownerText(node: ts.Node, root: ts.Node): string | undefined {
    const isOwn = (isBorder: (node: ts.Node) => boolean): boolean =>
      !holds(root, ts.findAncestor(node, isBorder) ?? this.#function);
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) return isOwn(ts.isFunctionLike) ? "" : undefined;
    if (ts.isPrivateIdentifier(node) || node.kind === ts.SyntaxKind.SuperKeyword) return "";
    if (ts.isIdentifier(node)) {
      const declaration: ts.Declaration | undefined = declarationAt(this.#checker, node);
      const isHidden =
        declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      const isInner =
        declaration && !isMemberName(node) && holds(this.#function, declaration) && !holds(root, declaration);
      return isHidden || (isInner && declaration !== this.#function) || node.text === "arguments" ? "" : undefined;
    }
    if (node.kind !== ts.SyntaxKind.ThisKeyword || !isOwn((one) => ts.isFunctionLike(one) && !ts.isArrowFunction(one)))
      return undefined;
    const member: ts.ClassElement | undefined = ts.findAncestor(this.#function, ts.isClassElement);
    const isStatic: boolean =
      member !== undefined && (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
    return (isStatic && member && ts.isClassDeclaration(member.parent) && member.parent.name?.text) || "";
  }
}

function isLocal(node: ts.Node): node is Local {
  return ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node);
}

/** Whether it is a `const` of a statement of its own. */
function isConstant(local: Local): boolean {
  const holder = ts.isBindingElement(local) ? ts.walkUpBindingElementsAndPatterns(local) : local;
  const isStatement: boolean = ts.isVariableDeclaration(holder) && ts.isVariableStatement(holder.parent.parent);
  return isStatement && (ts.getCombinedNodeFlags(holder) & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const;
}

function bindingKey({ parent, propertyName, name, dotDotDotToken }: ts.BindingElement): string | undefined {
  if (!ts.isObjectBindingPattern(parent) || dotDotDotToken) return undefined;
  return keyName(propertyName ?? (ts.isIdentifier(name) ? name : undefined));
}

function stepFrom(owner: Read | undefined, key: string): Read | undefined {
  return owner && { ...owner, keys: [...owner.keys, key] };
}

function renaming(node: ts.Node, text: string): Edit[] {
  if (text === node.getText()) return [];
  return [replacing(node, ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${text}` : text)];
}
