// Lists the functions of a file that a comparison can call by name.
import { ts } from "../../compiler/compiler.js";
import { bare, type FunctionNode, holds, isFunctionValue, keyName } from "../code/syntax.js";
import { isAnything, isPrimitive } from "../text/type-text.js";

export interface NamedCallable {
  /** Such as `toUser`, `UserMapper.toDomain` or `default`. */
  readonly name: string;
  readonly fn: FunctionNode;
  readonly declaration: ts.Declaration;
  /** The statement of the file that holds it. */
  readonly statement: ts.Statement;
}

/** Returns the functions at the top of a file, and those of its classes, namespaces and object literals. */
export function callablesIn(file: ts.SourceFile): NamedCallable[] {
  return file.statements.flatMap((statement) =>
    declaredBy(statement).flatMap((declaration): NamedCallable[] => {
      const owner: string | undefined = nameOf(declaration);
      const named = (one: ts.Declaration, name: string | undefined): NamedCallable[] => {
        const fn: FunctionNode | undefined = functionOf(one);
        return fn?.body && name !== undefined ? [{ name, fn, declaration: one, statement }] : [];
      };
      const members = membersOf(declaration).flatMap((one) => named(one, nameOf(one) && `${owner}.${nameOf(one)}`));
      return owner === undefined ? [] : [...named(declaration, owner), ...members];
    }),
  );
}

/** The `after` and `construct` of a mapper are no hand-written mappers. */
export function isInMapper({ fn, statement }: NamedCallable): boolean {
  const clause: ts.SatisfiesExpression | undefined = ts.findAncestor(fn, ts.isSatisfiesExpression);
  const isMapper: boolean = clause !== undefined && holds(statement, clause) && /Mapper</.test(clause.type.getText());
  return isMapper && clause?.expression !== fn;
}

/** Whether a class makes its own instance here from loose values or from its own props, and not from another model. */
export function isFactoryOfModel(checker: ts.TypeChecker, { fn, statement }: NamedCallable): boolean {
  if (!ts.isClassDeclaration(statement)) return false;
  const result: ts.Type | undefined = checker.getSignatureFromDeclaration(fn)?.getReturnType();
  const isOwn = (type: ts.Type): boolean =>
    type.getSymbol()?.valueDeclaration === statement || ((type as ts.TypeReference).typeArguments ?? []).some(isOwn);
  const isOtherModel = (parameter: ts.ParameterDeclaration): boolean => {
    const type: ts.Type = checker.getTypeAtLocation(parameter).getNonNullableType();
    const symbol: ts.Symbol | undefined = type.aliasSymbol ?? type.getSymbol();
    const isOwnPart: boolean = symbol === undefined || /^__|Props$|^Date$/.test(symbol.name) || isOwn(type);
    return isAnything(type) || !(isPrimitive(type) || isOwnPart);
  };
  return result !== undefined && isOwn(result) && !fn.parameters.slice(0, 1).some(isOtherModel);
}

export function declaredBy(statement: ts.Statement): readonly ts.Declaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  if (ts.isClassDeclaration(statement) || ts.isModuleDeclaration(statement)) return [statement];
  return ts.isFunctionDeclaration(statement) || ts.isExportAssignment(statement) ? [statement] : [];
}

function membersOf(declaration: ts.Declaration): readonly ts.Declaration[] {
  if (ts.isClassDeclaration(declaration)) return declaration.members;
  if (ts.isModuleDeclaration(declaration) && declaration.body && ts.isModuleBlock(declaration.body))
    return declaration.body.statements
      .flatMap(declaredBy)
      .filter((one) => ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Export);
  const value: ts.Expression | undefined = valueOf(declaration);
  return value && ts.isObjectLiteralExpression(value) ? value.properties : [];
}

function nameOf(declaration: ts.Declaration): string | undefined {
  const { name } = declaration as ts.NamedDeclaration;
  if (name === undefined) return ts.isSourceFile(declaration.parent) ? "default" : undefined;
  return ts.isPrivateIdentifier(name) ? name.text : keyName(name as ts.PropertyName);
}

function valueOf(declaration: ts.Declaration): ts.Expression | undefined {
  if (ts.isExportAssignment(declaration)) return bare(declaration.expression);
  return ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer
    ? bare(declaration.initializer)
    : undefined;
}

function functionOf(declaration: ts.Declaration): FunctionNode | undefined {
  if (ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration)) return declaration;
  const value: ts.Expression | undefined = valueOf(declaration);
  return isFunctionValue(value) ? value : undefined;
}
