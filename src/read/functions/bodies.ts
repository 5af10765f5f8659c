import type { Checker } from "../../compiler/internals.js";
import { bodyOf, nodesIn } from "../../compiler/types.js";
import { capitalize } from "../../model/words.js";
import { ts } from "../../compiler/compiler.js";
import type { Project } from "../project/project.js";
import { isPublic } from "./methods.js";

// Functions are never run, so these read what their source text shows.

/** Whether the function's own body uses a name that it imports from `file`, directly or through index files. */
export function usesImportFrom(
  project: Project,
  checker: Checker,
  { declaration }: ts.Signature,
  file: string,
): boolean {
  const body: ts.Node | undefined = bodyOf(declaration);
  if (body === undefined) return false;
  return nodesIn(body)
    .filter(ts.isIdentifier)
    .some((name: ts.Identifier): boolean => {
      const symbol: ts.Symbol | undefined = checker.getSymbolAtLocation(name);
      const source: ts.Expression | undefined = ts.findAncestor(
        symbol?.declarations?.[0],
        ts.isImportDeclaration,
      )?.moduleSpecifier;
      if (symbol === undefined || source === undefined) return false;
      // The run's own output is left out of the program, so a name that comes from there does not resolve.
      const isUnresolved: boolean = checker.isUnknownSymbol(checker.getAliasedSymbol(symbol));
      return isUnresolved && leadsTo(project, checker, source, file, new Set());
    });
}

function leadsTo(
  project: Project,
  checker: Checker,
  specifier: ts.Expression,
  file: string,
  seen: Set<ts.SourceFile>,
): boolean {
  if (!ts.isStringLiteral(specifier)) return false;
  if (project.wouldResolveTo(specifier.text, specifier.getSourceFile().fileName, file)) return true;
  const module: ts.SourceFile | undefined = checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
  if (module === undefined || seen.has(module)) return false;
  seen.add(module);
  return module.statements
    .filter(ts.isExportDeclaration)
    .some(
      ({ moduleSpecifier }) => moduleSpecifier !== undefined && leadsTo(project, checker, moduleSpecifier, file, seen),
    );
}

/**
 * Whether a constructor or factory fills the instance's `field` from the object that it takes as `holder`, which is the
 * parameter or a field of it. Either the code reads `holder.field` for that field, or it hands the whole parameter on.
 */
export function fillsField(
  instance: ts.Type,
  parameter: ts.ParameterDeclaration,
  holder: string,
  field: string,
): boolean {
  const isRead = (node: ts.Node): boolean =>
    ts.isPropertyAccessExpression(node) &&
    `.${node.getText()}`.replace(/[?#]|\b_/g, "").endsWith(`.${holder}.${field}`);
  const accessors: ts.Declaration[] = (instance.getProperty(field)?.declarations ?? []).filter(ts.isAccessor);
  if (accessors.flatMap(nodesIn).some(isRead)) return true;

  const body: ts.Node | undefined = bodyOf(parameter.parent);
  const nodes: ts.Node[] = body === undefined ? [] : nodesIn(body);
  const isWhole = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === holder;
  const isDestructured: boolean =
    !ts.isIdentifier(parameter.name) ||
    nodes.some((node) => ts.isVariableDeclaration(node) && node.initializer !== undefined && isWhole(node.initializer));
  const comesFromHolder = (value: ts.Node): boolean =>
    nodesIn(value).some((node) => isRead(node) || (isDestructured && ts.isIdentifier(node) && node.text === field));
  if (nodes.some((node) => valuesFor(node, field).some(comesFromHolder))) return true;

  // An object that the class keeps as a public field of its own is a related model, and no bag of the class's fields.
  const kept: ts.Symbol | undefined = instance.getProperty(holder);
  if (kept !== undefined && isPublic(kept)) return false;
  const handsOn = (node: ts.Node): boolean => {
    if (!ts.isCallOrNewExpression(node)) return false;
    const builds: boolean =
      ts.isNewExpression(node) || ["super", `this.set${capitalize(field)}`].includes(node.expression.getText());
    return (node.arguments ?? []).some((argument) => isWhole(argument) || (builds && comesFromHolder(argument)));
  };
  return body === undefined || nodes.some(handsOn);
}

/** Whether the field's initializer, or what a constructor assigns to it, uses `this`, a parameter or a local. */
export function isComputedField(checker: Checker, instance: ts.Type, field: string): boolean {
  const declarations: readonly ts.Declaration[] =
    checker.getPropertiesOfType(instance).find(({ name }) => name === field)?.declarations ?? [];
  const varies = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword ||
    (ts.isIdentifier(node) &&
      ts.findAncestor(
        (checker.getShorthandAssignmentValueSymbol(node.parent) ?? checker.getSymbolAtLocation(node))?.valueDeclaration,
        ts.isConstructorDeclaration,
      ) !== undefined);
  return declarations.filter(ts.isPropertyDeclaration).some(({ initializer, parent }): boolean => {
    const assigned: ts.Node[] = parent.members
      .filter(ts.isConstructorDeclaration)
      .flatMap(nodesIn)
      .filter(ts.isBinaryExpression)
      .flatMap((node) => valuesFor(node, field.replace(/^[#_]/, "")));
    return [...(initializer ? [initializer] : []), ...assigned].flatMap(nodesIn).some(varies);
  });
}

/** The value that a node gives the field, as in `this.field = value` and `{ field: value }`. */
export function valuesFor(node: ts.Node, field: string): ts.Node[] {
  if (ts.isPropertyAssignment(node)) return node.name.getText() === field ? [node.initializer] : [];
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return [];
  return ts.isPropertyAccessExpression(node.left) && node.left.name.text.replace(/^[#_]/, "") === field
    ? [node.right]
    : [];
}
