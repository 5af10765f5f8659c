import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { resolveAlias } from "../../compiler/types.js";
import { cached } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import type { Flavour } from "../value-spec.js";

/** What the functions are seen to do with one place in their arguments. */
export class Usage {
  readonly keys: Map<string, Usage> = new Map();
  /** What it is compared with. */
  readonly constants: Set<string | number> = new Set();
  item: Usage | undefined;
  /** What is done with the JSON that it holds. */
  parsed: Usage | undefined;
  likeness: Flavour | "number" | "boolean" | "date" | "list" | undefined;
  /** Whether the code asks if it is there. */
  isTested: boolean = false;
  /** Whether it is read through a type assertion. */
  isForced: boolean = false;

  at(key: string): Usage {
    return cached(this.keys, key, () => new Usage());
  }

  ofItem(): Usage {
    return (this.item ??= new Usage());
  }
}

/** The places in the arguments that an expression may be. */
type Places = readonly Usage[];
type Locals = Map<string, Places>;

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.split(" "));
const LIST_METHODS = wordsOf("map flatMap filter forEach find findLast findIndex some every reduce sort toSorted join");
const KEEPS_ITEMS = wordsOf("filter sort toSorted slice concat reverse toReversed");
const GIVES_ITEM = wordsOf("find findLast at pop shift");
const TEXT_METHODS = wordsOf(
  "trim toLowerCase toUpperCase split replace replaceAll startsWith endsWith substring padStart charAt match",
);
const SEARCHES = wordsOf("includes startsWith endsWith indexOf split replace replaceAll");
const DATE_METHODS = wordsOf("toISOString getTime getFullYear getUTCFullYear toLocaleDateString");

const PARSERS: ReadonlyMap<string, Usage["likeness"]> = new Map([
  ["Date", "instant"],
  ["Date.parse", "instant"],
  ["Number", "integer"],
  ["BigInt", "integer"],
  ["parseInt", "integer"],
  ["Number.parseInt", "integer"],
  ["parseFloat", "fraction"],
  ["Number.parseFloat", "fraction"],
  ["URL", "url"],
  ["JSON.parse", "json"],
  ["Array.isArray", "list"],
]);

const TYPE_NAMES: ReadonlyMap<unknown, Usage["likeness"]> = new Map([
  ["string", "word"],
  ["number", "number"],
  ["boolean", "boolean"],
]);

const DEEPEST_CALL: number = 8;
const MOST_CALLS: number = 400;
const MOST_PLACES: number = 6;

/** Follows the parameters of functions through their bodies, and through the project's functions that they call. */
export class UsageTracer {
  /** Every constant that anything is compared with. */
  readonly constants: Set<string | number> = new Set();
  readonly #checker: Checker;
  readonly #active: ts.Node[] = [];
  readonly #returned: Usage[][] = [];
  #calls: number = 0;

  constructor(checker: Checker) {
    this.#checker = checker;
  }

  trace(reader: ts.Node, parameters: Places): void {
    this.#calls = 0;
    const given: Places[] = parameters.map((usage) => [usage]);
    const callee: ts.FunctionLikeDeclaration | undefined = this.#functionOf(reader);
    if (callee !== undefined) this.#enter(callee, given, new Map());
  }

  #enter(callee: ts.FunctionLikeDeclaration, given: readonly Places[], outer: Locals): Places {
    if (this.#active.filter((node) => node === callee).length > 1) return [];
    if (this.#active.length > DEEPEST_CALL || this.#calls++ > MOST_CALLS || callee.body === undefined) return [];
    const locals: Locals = new Map(outer);
    callee.parameters
      .filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this")
      .forEach(({ name }, index) => this.#bind(name, given[index] ?? [], locals));
    this.#active.push(callee);
    this.#returned.push([]);
    const value: Places = this.#flow(callee.body, locals);
    this.#active.pop();
    return [...new Set([...value, ...(this.#returned.pop() ?? [])])].slice(0, MOST_PLACES);
  }

  #bind(name: ts.BindingName, places: Places, locals: Locals): void {
    if (ts.isIdentifier(name)) return void locals.set(name.text, places);
    for (const element of name.elements) {
      if (!ts.isBindingElement(element)) continue;
      const key: string = ((element.propertyName ?? element.name) as ts.Identifier).text ?? "";
      const partOf = (place: Usage): Usage => (ts.isArrayBindingPattern(name) ? place.ofItem() : place.at(key));
      this.#bind(element.name, element.dotDotDotToken ? places : places.map(partOf), locals);
    }
  }

  #flow(node: ts.Node, locals: Locals): Places {
    const flow = (inner: ts.Node | undefined): Places => (inner === undefined ? [] : this.#flow(inner, locals));
    if (ts.isIdentifier(node)) return locals.get(node.text) ?? [];
    if (node.kind === ts.SyntaxKind.ThisKeyword) return locals.get("this") ?? [];
    if (ts.isTypeNode(node)) return [];
    if (isTransparent(node)) return flow(node.expression);
    if (ts.isPropertyAccessExpression(node)) {
      const owners: Places = node.questionDotToken ? tested(flow(node.expression)) : flow(node.expression);
      const places: Places = owners.map((owner) => owner.at(node.name.text));
      if (isTransparent(node.expression)) for (const place of places) place.isForced = true;
      return places;
    }
    if (ts.isElementAccessExpression(node))
      return this.#element(node, flow(node.expression), flow(node.argumentExpression));
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.#call(node, locals);
    if (ts.isBinaryExpression(node)) return this.#binary(node, locals);
    if (ts.isConditionalExpression(node)) {
      tested(flow(node.condition));
      return [...flow(node.whenTrue), ...flow(node.whenFalse)].slice(0, MOST_PLACES);
    }
    if (ts.isObjectLiteralExpression(node)) {
      return node.properties.flatMap((property): Places => {
        const places: Places = flow(ts.isPropertyAssignment(property) ? property.initializer : property);
        return ts.isSpreadAssignment(property) ? places : [];
      });
    }
    if (ts.isSpreadAssignment(node)) return flow(node.expression);
    if (ts.isVariableDeclaration(node)) this.#bind(node.name, flow(node.initializer), locals);
    else if (ts.isReturnStatement(node)) this.#returned.at(-1)?.push(...flow(node.expression));
    else if (ts.isSpreadElement(node)) flow(node.expression).forEach((place) => place.ofItem());
    else if (ts.isPrefixUnaryExpression(node)) {
      if (node.operator === ts.SyntaxKind.ExclamationToken) tested(flow(node.operand));
      else likened(flow(node.operand), "integer");
    } else if (ts.isIfStatement(node)) {
      tested(flow(node.expression));
      [node.thenStatement, node.elseStatement].forEach(flow);
    } else if (ts.isForOfStatement(node) && ts.isVariableDeclarationList(node.initializer)) {
      const items: Places = flow(node.expression).map((place) => place.ofItem());
      for (const { name } of node.initializer.declarations) this.#bind(name, items, locals);
      flow(node.statement);
    } else if (ts.isSwitchStatement(node)) {
      const places: Places = flow(node.expression);
      for (const clause of node.caseBlock.clauses.filter(ts.isCaseClause)) this.#compared(places, clause.expression);
      flow(node.caseBlock);
    } else if (ts.isFunctionLike(node)) this.#enter(node as ts.FunctionLikeDeclaration, [], locals);
    else ts.forEachChild(node, (child): void => void flow(child));
    return [];
  }

  #element({ expression, argumentExpression }: ts.ElementAccessExpression, owners: Places, keys: Places): Places {
    if (keys.length > 0 && owners.length === 0) this.#note(keys, this.#entriesOf(expression));
    if (owners.length === 0) return [];
    const named: (string | number)[] = this.#constantsOf(argumentExpression);
    return owners.flatMap((owner) => named.map((key) => (typeof key === "number" ? owner.ofItem() : owner.at(key))));
  }

  #binary({ left, right, operatorToken }: ts.BinaryExpression, locals: Locals): Places {
    const { SyntaxKind: Kind } = ts;
    const { kind } = operatorToken;
    const [first, second]: [Places, Places] = [this.#flow(left, locals), this.#flow(right, locals)];
    if ([Kind.QuestionQuestionToken, Kind.BarBarToken, Kind.AmpersandAmpersandToken].includes(kind)) {
      if (ts.isArrayLiteralExpression(right)) likened(first, "list");
      return [...tested(first), ...second].slice(0, MOST_PLACES);
    }
    if (kind === Kind.EqualsToken && ts.isIdentifier(left))
      locals.set(left.text, [...second, ...first].slice(0, MOST_PLACES));
    else if (kind === Kind.InKeyword) {
      if (ts.isStringLiteralLike(left)) second.forEach((place) => place.at(left.text));
      else this.#note(first, this.#entriesOf(right));
    } else if ([Kind.AsteriskToken, Kind.SlashToken, Kind.MinusToken, Kind.PercentToken].includes(kind)) {
      likened([...first, ...second], "number");
    } else if (ts.isTypeOfExpression(left) && ts.isStringLiteralLike(right)) {
      likened(tested(this.#flow(left.expression, locals)), TYPE_NAMES.get(right.text));
    } else if (kind >= Kind.LessThanToken && kind <= Kind.ExclamationEqualsEqualsToken) {
      this.#compared(tested(first), right);
      this.#compared(tested(second), left);
    }
    return [];
  }

  #call(node: ts.CallExpression | ts.NewExpression, locals: Locals): Places {
    const { expression: callee } = node;
    const written: readonly ts.Expression[] = node.arguments ?? [];
    const method: string = ts.isPropertyAccessExpression(callee) ? callee.name.text : "";
    const owners: Places = this.#flow(ts.isPropertyAccessExpression(callee) ? callee.expression : callee, locals);
    if (owners.length > 0 && LIST_METHODS.has(method)) return this.#listCall(owners, method, written, locals);
    const given: Places[] = written.map((argument) => this.#flow(argument, locals));
    const [first = []]: Places[] = given;
    const name: string = nameOfCallee(callee);
    likened(first, PARSERS.get(name));
    if (name === "JSON.parse") return first.map((place) => (place.parsed ??= new Usage()));
    if (name === "String" || name === "structuredClone" || name === "Array.from") return first;
    if (
      owners.length === 0 &&
      ts.isPropertyAccessExpression(callee) &&
      ["includes", "has", "get", "indexOf"].includes(method)
    )
      this.#note(first, this.#entriesOf(callee.expression));
    const target: ts.FunctionLikeDeclaration | undefined =
      owners.length + given.flat().length > 0 ? this.#functionOf(callee) : undefined;
    if (target !== undefined) return this.#enter(target, given, new Map([["this", owners]]));
    // A helper of a package, such as `get(row, "key")`.
    if (written[1] !== undefined && ts.isStringLiteralLike(written[1]) && owners.length === 0) {
      const keys: string[] = written[1].text.split(".");
      if (keys.every((key) => /^\w+$/.test(key)))
        return first.map((place) => keys.reduce((at, key) => at.at(key), place));
    }
    if (SEARCHES.has(method) && written[0] !== undefined) {
      const parts: string[] = this.#constantsOf(written[0]).map(String);
      this.#note(
        owners,
        parts.flatMap((part) => [part, `${part}b`, `a${part}`, `a${part}b${part}c`]),
      );
    }
    if (DATE_METHODS.has(method)) likened(owners, "date");
    if (method === "toFixed") likened(owners, "number");
    if (GIVES_ITEM.has(method)) return owners.map((owner) => owner.ofItem());
    if (TEXT_METHODS.has(method)) likened(owners, "word");
    return method !== "split" && (TEXT_METHODS.has(method) || KEEPS_ITEMS.has(method)) ? owners : [];
  }

  #listCall(lists: Places, method: string, written: readonly ts.Expression[], locals: Locals): Places {
    const items: Places = lists.map((list) => list.ofItem());
    const given: Places[] = method === "reduce" ? [[], items] : method.endsWith("ort") ? [items, items] : [items];
    const [callback, ...rest]: readonly ts.Expression[] = written;
    const target: ts.FunctionLikeDeclaration | undefined = callback && this.#functionOf(callback);
    if (target !== undefined) this.#enter(target, given, target === callback ? locals : new Map());
    for (const argument of rest) this.#flow(argument, locals);
    return KEEPS_ITEMS.has(method) ? lists : GIVES_ITEM.has(method) ? items : [];
  }

  #compared(places: Places, other: ts.Expression): void {
    if (other.kind === ts.SyntaxKind.TrueKeyword || other.kind === ts.SyntaxKind.FalseKeyword)
      likened(places, "boolean");
    else this.#note(places, this.#constantsOf(other, 1));
  }

  #note(places: Places, constants: readonly (string | number)[]): void {
    for (const constant of constants) for (const holder of [this, ...places]) holder.constants.add(constant);
  }

  /** The values that an expression can have, if its type lists at most `most`. */
  #constantsOf(node: ts.Expression, most: number = 50): (string | number)[] {
    if (ts.isStringLiteralLike(node)) return [node.text];
    const type: ts.Type = this.#checker.getTypeAtLocation(node);
    const parts: readonly ts.Type[] = type.isUnion() ? type.types : [type];
    if (parts.length > most) return [];
    return parts.flatMap((part) => (part.isStringLiteral() || part.isNumberLiteral() ? [part.value] : []));
  }

  /** The keys of a constant table, or the items of a constant list. */
  #entriesOf(table: ts.Node): (string | number)[] {
    const found: (string | number)[] = [];
    const visit = (node: ts.Node): void => {
      if (ts.isPropertyAssignment(node) || ts.isEnumMember(node)) {
        const { name } = node;
        found.push(...(ts.isComputedPropertyName(name) ? this.#constantsOf(name.expression) : [name.text]));
      } else if (ts.isStringLiteralLike(node)) found.push(node.text);
      else if (ts.isNumericLiteral(node)) found.push(Number(node.text));
      else if (!ts.isTypeNode(node) && !ts.isFunctionLike(node)) ts.forEachChild(node, visit);
    };
    visit(this.#declarationsOf(table)[0] ?? table);
    return found;
  }

  #declarationsOf(node: ts.Node): ts.Declaration[] {
    if (isTransparent(node)) return this.#declarationsOf(node.expression);
    const isNamed: boolean = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    const symbol: ts.Symbol | undefined = isNamed ? this.#checker.getSymbolAtLocation(node) : undefined;
    const declarations: ts.Declaration[] = (symbol && resolveAlias(this.#checker, symbol).declarations) ?? [];
    return declarations.filter((each) => {
      const { isDeclarationFile, fileName }: ts.SourceFile = each.getSourceFile();
      return !isDeclarationFile && !isInPackage(fileName);
    });
  }

  #functionOf(node: ts.Node, hops: number = 0): ts.FunctionLikeDeclaration | undefined {
    if (ts.isFunctionLike(node)) return "body" in node && node.body ? (node as ts.FunctionLikeDeclaration) : undefined;
    if (hops > DEEPEST_CALL) return undefined;
    const isHolder: boolean =
      ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node);
    const next: readonly (ts.Node | undefined)[] = isHolder
      ? [(node as ts.VariableDeclaration).initializer]
      : ts.isClassLike(node)
        ? node.members.filter(ts.isConstructorDeclaration)
        : isTransparent(node)
          ? [node.expression]
          : this.#declarationsOf(node);
    return next.map((each) => each && this.#functionOf(each, hops + 1)).find((found) => found !== undefined);
  }
}

function isTransparent(node: ts.Node): node is ts.ParenthesizedExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAwaitExpression(node)
  );
}

function nameOfCallee(callee: ts.Node): string {
  if (ts.isPropertyAccessExpression(callee)) return `${nameOfCallee(callee.expression)}.${callee.name.text}`;
  return ts.isIdentifier(callee) ? callee.text : "";
}

function tested(places: Places): Places {
  for (const place of places) place.isTested = true;
  return places;
}

/** Plain text is the weakest evidence, so anything else replaces it. */
function likened(places: Places, likeness: Usage["likeness"]): void {
  for (const place of places)
    if (place.likeness === undefined || place.likeness === "word") place.likeness = likeness ?? place.likeness;
}
