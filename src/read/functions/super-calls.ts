// Follows the arguments of `super(...)` through the constructors above a class, to the fields that they end up in.
import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { bodyOf, nodesIn } from "../../compiler/types.js";
import { valuesFor } from "./bodies.js";

/** For each parameter of a constructor that is given a value, the type of that value. */
type Given = ReadonlyMap<ts.Node, ts.Type>;

/** Whether the constructor of the class hands a value to `super` that becomes this field. */
export function isSetThroughSuper(checker: Checker, owner: ts.Symbol, field: string): boolean {
  const [signature]: readonly ts.Signature[] = checker.getTypeOfSymbol(owner).getConstructSignatures();
  const constructor: ts.SignatureDeclaration | undefined = implementationOf(signature);
  if (constructor === undefined) return false;
  const given: Given = new Map(constructor.parameters.map((node) => [node, checker.getTypeAtLocation(node)]));
  return isSetAbove(checker, constructor, given, field);
}

function isSetAbove(checker: Checker, constructor: ts.SignatureDeclaration, given: Given, field: string): boolean {
  const call: ts.CallExpression | undefined = nodesOf(constructor)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
  const base: ts.SignatureDeclaration | undefined = call && implementationOf(checker.getResolvedSignature(call));
  if (call === undefined || base === undefined) return false;
  const types = call.arguments.flatMap((argument): readonly (ts.Type | undefined)[] => {
    if (!ts.isSpreadElement(argument)) return [valueType(checker, argument, given)];
    const list: ts.Type | undefined = valueType(checker, argument.expression, given);
    return list && checker.isTupleType(list) ? checker.getTypeArguments(list as ts.TypeReference) : [];
  });
  const passed: Given = new Map(
    base.parameters.flatMap((parameter, at) => (types[at] === undefined ? [] : [[parameter, types[at]] as const])),
  );
  return isSetIn(checker, base, passed, field) || isSetAbove(checker, base, passed, field);
}

function isSetIn(checker: Checker, constructor: ts.SignatureDeclaration, given: Given, field: string): boolean {
  // Of a constructor that is only declared, the names of its parameters are all that is known.
  const isDeclared: boolean = bodyOf(constructor) === undefined;
  const isField = (parameter: ts.ParameterDeclaration): boolean =>
    given.has(parameter) &&
    (isDeclared || ts.isParameterPropertyDeclaration(parameter, constructor)) &&
    parameter.name.getText().replace(/^_/, "") === field.replace(/^_/, "");
  const sets = (node: ts.Node): boolean => {
    if (ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left) && isThis(node.left.expression))
      return valuesFor(node, field).some((value) => usesGiven(checker, value, given));
    if (!ts.isCallExpression(node) || node.expression.getText() !== "Object.assign") return false;
    const [target, ...sources] = node.arguments;
    return isThis(target) && sources.some((source) => valueType(checker, source, given)?.getProperty(field));
  };
  return constructor.parameters.some(isField) || nodesOf(constructor).some(sets);
}

/** Whether some part of the expression reads a value that the constructor was given. */
function usesGiven(checker: Checker, node: ts.Node, given: Given): boolean {
  const type: ts.Type | "absent" | undefined = readType(checker, node, given);
  if (type !== undefined) return type !== "absent";
  return node.forEachChild((child) => usesGiven(checker, child, given)) ?? false;
}

/** Returns undefined if the expression is sure to have no value. */
function valueType(checker: Checker, node: ts.Node, given: Given): ts.Type | undefined {
  const type: ts.Type | "absent" = readType(checker, node, given) ?? checker.getTypeAtLocation(node);
  return type === "absent" || type.flags & ts.TypeFlags.Undefined ? undefined : type;
}

/** What was given for a parameter or for a path into one. Returns undefined for any other expression. */
function readType(checker: Checker, node: ts.Node, given: Given): ts.Type | "absent" | undefined {
  const partOf = (owner: ts.Node | undefined, key: ts.Node): ts.Type | "absent" | undefined => {
    const type: ts.Type | "absent" | undefined = owner && readType(checker, owner, given);
    if (type === undefined || type === "absent") return type;
    const property: ts.Symbol | undefined = checker.getNonNullableType(type).getProperty(key.getText());
    return property ? checker.getTypeOfSymbol(property) : "absent";
  };
  if (ts.isParameter(node)) return given.get(node) ?? "absent";
  if (ts.isPropertyAccessExpression(node)) return partOf(node.expression, node.name);
  if (ts.isBindingElement(node)) return partOf(node.parent.parent, node.propertyName ?? node.name);
  const source: ts.Node | undefined = ts.isVariableDeclaration(node)
    ? node.initializer
    : ts.isIdentifier(node)
      ? declarationBefore(checker, node)
      : undefined;
  return source && readType(checker, source, given);
}

/** A declaration that has not ended where its name is used could lead in a circle. */
function declarationBefore(checker: Checker, name: ts.Identifier): ts.Node | undefined {
  const declaration: ts.Declaration | undefined = checker.getSymbolAtLocation(name)?.valueDeclaration;
  const isBefore: boolean = declaration?.getSourceFile() === name.getSourceFile() && declaration.end <= name.pos;
  return isBefore ? declaration : undefined;
}

/** Of a constructor with overloads, this is the one with the body. */
function implementationOf(signature: ts.Signature | undefined): ts.SignatureDeclaration | undefined {
  const declaration: ts.Signature["declaration"] = signature?.declaration;
  if (declaration === undefined || ts.isJSDocSignature(declaration)) return undefined;
  if (!ts.isConstructorDeclaration(declaration)) return declaration;
  return declaration.parent.members.filter(ts.isConstructorDeclaration).find(({ body }) => body) ?? declaration;
}

function nodesOf(constructor: ts.Node): ts.Node[] {
  const body: ts.Node | undefined = bodyOf(constructor);
  return body === undefined ? [] : nodesIn(body);
}

function isThis(node: ts.Node | undefined): boolean {
  return node?.kind === ts.SyntaxKind.ThisKeyword;
}
