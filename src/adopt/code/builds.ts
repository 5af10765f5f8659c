// Finds where a function builds its result, and which expression each field gets there.
import { ts } from "../../compiler/compiler.js";
import { isDefined } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import { extentOf } from "../text/edits.js";
import { isInstanceType } from "../text/type-text.js";
import type { Locals } from "./locals.js";
import {
  accessOf,
  bare,
  declarationAt,
  holds,
  isFunctionValue,
  isUndefinedValue,
  keyName,
  resultsOf,
} from "./syntax.js";

/** The value of one field. With a `test`, it is `otherwise` or undefined where that fails. */
export interface FieldValue {
  readonly name: string;
  readonly value: ts.Expression;
  readonly test?: ts.Expression | undefined;
  readonly otherwise?: ts.Expression | undefined;
  /** The property, the statement or the argument that gives it. Several fields can share one. */
  readonly node: ts.Node;
  readonly parameter?: ts.Symbol | undefined;
  readonly comments: readonly string[];
}

/** An object literal, or a call of a constructor or a factory, with the assignments that follow it. */
export interface Building {
  readonly node: ts.ObjectLiteralExpression | ts.NewExpression | ts.CallExpression;
  readonly values: readonly FieldValue[];
  /** The `new Model()` of `Object.assign(new Model(), { ... })`. */
  readonly instance?: ts.NewExpression | undefined;
}

const LIST_METHODS: readonly string[] = ["map", "flatMap", "from"];
const CHOICES: readonly ts.SyntaxKind[] = [
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
];

/** Returns the outermost buildings of the results that `accepts` takes. It looks inside those that it refuses. */
export function buildingsIn(
  checker: ts.TypeChecker,
  locals: Locals,
  results: readonly ts.Expression[],
  accepts: (building: Building) => boolean,
): Building[] {
  const found: Building[] = [];
  const seen: Set<ts.Node> = new Set();
  const visit = (given: ts.Expression, later: readonly FieldValue[] = []): void => {
    const node: ts.Expression = bare(given);
    if (seen.has(node)) return;
    seen.add(node);
    const local = locals.localAt(node);
    if (local !== undefined && ts.isVariableDeclaration(local)) {
      if (local.initializer) visit(local.initializer, assignmentsTo(locals, local));
      for (const item of locals.referencesTo(local).flatMap(valuesGivenTo)) visit(item);
      return;
    }
    const building: Building | undefined = buildingAt(checker, node, later);
    if (building !== undefined && accepts(building)) found.push(building);
    else for (const part of partsOfResult(checker, node)) visit(part);
  };
  for (const result of results) visit(result);
  return found.filter(({ node }) => !found.some((other) => other.node !== node && isMovedBy(other, node, locals)));
}

/** A building in a constant that another one takes along is part of that one's expression. */
function isMovedBy({ values }: Building, node: ts.Node, locals: Locals): boolean {
  return values.some(({ value }) => holds(locals.inlined(value), node));
}

function buildingAt(checker: ts.TypeChecker, node: ts.Expression, later: readonly FieldValue[]): Building | undefined {
  if (ts.isObjectLiteralExpression(node)) {
    return { node, values: distinct([...longestStretch(node), ...later]) };
  }
  if (ts.isCallExpression(node) && isAssignCall(node)) return assignedInstance(checker, node, later);
  if (!(ts.isNewExpression(node) || ts.isCallExpression(node)) || !makesOwnInstance(checker, node)) return undefined;
  const args: readonly ts.Expression[] = node.arguments ?? [];
  const parameters: readonly ts.Symbol[] = checker.getResolvedSignature(node)?.parameters ?? [];
  const isBundled: boolean = args.some((arg) => ts.isObjectLiteralExpression(bare(arg)));
  if (args.some(ts.isSpreadElement) || args.length > parameters.length || isBundled) return undefined;
  const own = args.map((value, at): FieldValue => {
    const parameter: ts.Symbol | undefined = parameters[at];
    return { name: parameter?.name ?? "", value, node: value, parameter, comments: extentOf(value).comments };
  });
  return { node, values: distinct([...own, ...later]) };
}

/** A spread overwrites what stands before it, so one call can replace only fields that no spread separates. */
function longestStretch(literal: ts.ObjectLiteralExpression): FieldValue[] {
  const stretches: FieldValue[][] = [[]];
  for (const property of literal.properties) {
    const values: FieldValue[] = propertyValues(property);
    if (values.length === 0 && ts.isSpreadAssignment(property)) stretches.push([]);
    else stretches.at(-1)?.push(...values);
  }
  return stretches.reduce((longest, other) => (other.length > longest.length ? other : longest));
}

function isAssignCall(node: ts.CallExpression): boolean {
  return node.expression.getText() === "Object.assign";
}

/** Takes `Object.assign(new Model(), { ... })` as one building, if the literal gives nothing but plain fields. */
function assignedInstance(
  checker: ts.TypeChecker,
  node: ts.CallExpression,
  later: readonly FieldValue[],
): Building | undefined {
  const [instance, literal, another] = node.arguments.map(bare);
  if (!instance || !ts.isNewExpression(instance) || instance.arguments?.length) return undefined;
  if (!literal || !ts.isObjectLiteralExpression(literal) || another || !makesOwnInstance(checker, instance))
    return undefined;
  const own: FieldValue[] = literal.properties.flatMap(propertyValues);
  const isPlain: boolean = literal.properties.every((one) => own.some((value) => value.node === one));
  return isPlain ? { node, instance, values: distinct([...own, ...later]) } : undefined;
}

/** Whether it is `new Model(...)` or `Model.create(...)`, for a class of the project. */
function makesOwnInstance(checker: ts.TypeChecker, node: ts.NewExpression | ts.CallExpression): boolean {
  const owner: ts.Expression | undefined = ts.isNewExpression(node)
    ? node.expression
    : accessOf(node.expression)?.owner;
  const declaration: ts.Declaration | undefined = owner && declarationAt(checker, owner);
  if (
    declaration === undefined ||
    !ts.isClassDeclaration(declaration) ||
    isInPackage(declaration.getSourceFile().fileName)
  )
    return false;
  const type: ts.Type = checker.getTypeAtLocation(node);
  return (
    isInstanceType(type) &&
    type.getSymbol()?.valueDeclaration === declaration &&
    type.getProperty("stack") === undefined
  );
}

/** The expressions that the result is made of. What is only handed to some other function is none of them. */
function partsOfResult(checker: ts.TypeChecker, node: ts.Expression): readonly ts.Expression[] {
  if (ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) return CHOICES.includes(node.operatorToken.kind) ? [node.left, node.right] : [];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((one) =>
      ts.isSpreadAssignment(one) ? [] : propertyValues(one).map(({ value }) => value),
    );
  if (ts.isNewExpression(node)) return makesOwnInstance(checker, node) ? (node.arguments ?? []) : [];
  if (!ts.isCallExpression(node)) return [];
  if (isAssignCall(node)) return node.arguments;
  const access = accessOf(node.expression);
  const declaration: ts.Declaration | undefined = access && declarationAt(checker, access.owner);
  const result: ts.Type = checker.getTypeAtLocation(node);
  const isFactory: boolean =
    declaration !== undefined &&
    ts.isClassDeclaration(declaration) &&
    !isInPackage(declaration.getSourceFile().fileName) &&
    isInstanceType(result);
  const isHandedBack = (arg: ts.Expression): boolean =>
    !(result.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) &&
    checker.isTypeAssignableTo(checker.getTypeAtLocation(arg), checker.getAwaitedType(result) ?? result);
  const args = node.arguments.flatMap((arg): readonly ts.Expression[] => {
    if (isFunctionValue(arg)) return LIST_METHODS.includes(access?.key ?? "") ? resultsOf(arg) : [];
    return isFactory || isHandedBack(arg) ? [arg] : [];
  });
  return [...args, ...(access ? [access.owner] : [])];
}

/** Returns the `x` of `variable = x` and of `variable.push(x)`. */
function valuesGivenTo(reference: ts.Identifier): readonly ts.Expression[] {
  const { parent } = reference;
  if (
    ts.isBinaryExpression(parent) &&
    parent.left === reference &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  )
    return [parent.right];
  return accessOf(parent)?.key === "push" && ts.isCallExpression(parent.parent) ? parent.parent.arguments : [];
}

function propertyValues(node: ts.ObjectLiteralElementLike): FieldValue[] {
  const { comments } = extentOf(node);
  if (ts.isShorthandPropertyAssignment(node)) return [{ name: node.name.text, value: node.name, node, comments }];
  const name: string | undefined = keyName(node.name);
  if (ts.isPropertyAssignment(node))
    return name === undefined ? [] : [{ name, value: node.initializer, node, comments }];
  if (!ts.isSpreadAssignment(node)) return [];
  const [test, literal] = conditionalPart(bare(node.expression));
  if (literal === undefined || !ts.isObjectLiteralExpression(literal) || literal.properties.some(ts.isSpreadAssignment))
    return [];
  const inner: FieldValue[] = literal.properties.flatMap(propertyValues);
  if (inner.length !== literal.properties.length) return [];
  return inner.map((one, at) => ({ ...one, test, node, comments: [...(at === 0 ? comments : []), ...one.comments] }));
}

/** Splits `test && { ... }` and `test ? { ... } : {}`. */
function conditionalPart(node: ts.Expression): [test: ts.Expression, part: ts.Expression] | [] {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
    return [node.left, bare(node.right)];
  const isEmpty = (other: ts.Expression): boolean =>
    isUndefinedValue(other) || /^(?:\{\s*\}|null)$/.test(bare(other).getText());
  return ts.isConditionalExpression(node) && isEmpty(node.whenFalse) ? [node.condition, bare(node.whenTrue)] : [];
}

/** The statements after the declaration that only set a field, up to the first that does more than set fields. */
function assignmentsTo(locals: Locals, variable: ts.VariableDeclaration): FieldValue[] {
  const statement: ts.Node = variable.parent.parent;
  const siblings: readonly ts.Statement[] =
    "statements" in statement.parent ? (statement.parent as ts.Block).statements : [];
  const references: readonly ts.Identifier[] = locals.referencesTo(variable);
  const isTarget = ({ parent }: ts.Node): boolean =>
    accessOf(parent) !== undefined && ts.isBinaryExpression(parent.parent) && parent.parent.left === parent;
  const assignmentIn = (node: ts.Statement | undefined): Pick<FieldValue, "name" | "value"> | undefined => {
    if (node !== undefined && ts.isBlock(node))
      return node.statements.length === 1 ? assignmentIn(node.statements[0]) : undefined;
    const inner: ts.Expression | undefined = node && ts.isExpressionStatement(node) ? node.expression : undefined;
    if (inner === undefined || !ts.isBinaryExpression(inner) || inner.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
      return undefined;
    const access = accessOf(inner.left);
    return access && locals.localAt(access.owner) === variable ? { name: access.key, value: inner.right } : undefined;
  };
  const values: FieldValue[] = [];
  const setElsewhere: Set<string | undefined> = new Set();
  for (const node of siblings.filter(({ pos }) => pos > statement.pos)) {
    const own: ts.Identifier[] = references.filter((reference) => holds(node, reference));
    if (!own.every(isTarget)) break;
    const [first, second] = ts.isIfStatement(node)
      ? [assignmentIn(node.thenStatement), assignmentIn(node.elseStatement)]
      : [assignmentIn(node)];
    const isWhole: boolean =
      !ts.isIfStatement(node) || node.elseStatement === undefined || second?.name === first?.name;
    const test: ts.Expression | undefined = ts.isIfStatement(node) ? node.expression : undefined;
    if (first === undefined || !isWhole || setElsewhere.has(first.name))
      for (const { parent } of own) setElsewhere.add(accessOf(parent)?.key);
    else values.push({ ...first, test, otherwise: second?.value, node, comments: extentOf(node).comments });
  }
  return values;
}

/** Of two values for one field, the later stays in the old code, where it still overwrites the first. */
function distinct(values: readonly FieldValue[]): FieldValue[] {
  return values.filter(({ name }, at) => values.findIndex((other) => other.name === name) === at);
}

export function expressionsOf({ value, test, otherwise }: FieldValue): ts.Expression[] {
  return [value, test, otherwise].filter(isDefined);
}
