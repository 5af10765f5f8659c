// The style of most hand-written mappers: a function, a constant or a method that builds its result.
import { inputsFor } from "../../compare/comparer.js";
import { ts } from "../../compiler/compiler.js";
import { nodesIn, placeOfNode } from "../../compiler/types.js";
import { isGeneratedText } from "../../model/output.js";
import { pascalCase } from "../../model/words.js";
import { isDefined, lazy } from "../../support/collections.js";
import { type AdoptionPlan, type Candidate, type FileChange, left, NO_MATCH } from "../candidate.js";
import { type Building, buildingsIn } from "../code/builds.js";
import { Locals } from "../code/locals.js";
import { sourcesOf } from "../code/sources.js";
import {
  bare,
  declarationAt,
  declarationId,
  type FunctionNode,
  holds,
  isFunctionValue,
  keyName,
  resultsOf,
  returning,
} from "../code/syntax.js";
import type { NameGiver } from "../names.js";
import { type Edit } from "../text/edits.js";
import { startWithComments } from "../text/imports.js";
import { styleOf } from "../text/style.js";
import { TypeWriter } from "../text/type-text.js";
import type { Workspace } from "../workspace.js";
import { type FunctionContext, hasNamesake, type TranslatedBuilding, translateBuilding } from "./building.js";

export interface NamedCallable {
  /** Such as `toUser` or `UserMapper.toDomain`. */
  readonly name: string;
  readonly fn: FunctionNode;
  readonly declaration: ts.Declaration;
  readonly statement: ts.Statement;
}

/** Returns the functions at the top of a file, and those of its classes and object literals. */
export function callablesIn(file: ts.SourceFile): NamedCallable[] {
  return file.statements.flatMap((statement): NamedCallable[] => {
    const named = (prefix: string, declaration: ts.NamedDeclaration): NamedCallable[] => {
      const { name } = declaration;
      const own: string | undefined =
        name && (ts.isPrivateIdentifier(name) ? name.text : keyName(name as ts.PropertyName));
      const value: ts.Expression | undefined = ts.hasOnlyExpressionInitializer(declaration)
        ? declaration.initializer
        : undefined;
      const fn =
        ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration)
          ? declaration
          : value && bare(value);
      if (own === undefined || fn === undefined) return [];
      if (ts.isFunctionDeclaration(fn) || ts.isMethodDeclaration(fn) || isFunctionValue(fn))
        return fn.body ? [{ name: prefix + own, fn, declaration, statement }] : [];
      return prefix === "" && ts.isObjectLiteralExpression(fn)
        ? fn.properties.flatMap((one) => named(`${own}.`, one))
        : [];
    };
    if (ts.isFunctionDeclaration(statement)) return named("", statement);
    if (ts.isVariableStatement(statement))
      return statement.declarationList.declarations.flatMap((one) => named("", one));
    return ts.isClassDeclaration(statement) && statement.name
      ? statement.members.flatMap((one) => named(`${statement.name?.text}.`, one))
      : [];
  });
}

export function functionCandidates(workspace: Workspace, file: ts.SourceFile, giver: NameGiver): Candidate[] {
  const { checker, isLoose } = workspace;
  const writer: TypeWriter = new TypeWriter(checker, file, styleOf(file.text));
  const words = lazy(
    () =>
      new Set(
        nodesIn(file)
          .filter(ts.isIdentifier)
          .map(({ text }) => text),
      ),
  );
  const isTaken = (name: string): boolean => words().has(name);
  return callablesIn(file).flatMap((callable): Candidate[] => {
    const { name, fn, declaration } = callable;
    if (fn.parameters.length === 0 || fn.asteriskToken || !mayBuild(fn) || isInMapper(callable)) return [];
    const stem: string = name.replace(/(?:Mapper|Map|Serializer)s?\./, ".");
    const context: FunctionContext = {
      checker,
      writer,
      fn,
      locals: new Locals(checker, fn),
      isLoose,
      names: (models) => giver.names(stem, models, isTaken),
      typeName: () => giver.unique(`${pascalCase(stem)}Result`, isTaken),
    };
    let buildsFromParameters: boolean = false;
    const buildings: Building[] = buildingsIn(checker, context.locals, resultsOf(fn), (building): boolean => {
      const sources = sourcesOf(context, building);
      buildsFromParameters ||= building.values.some(({ value }) =>
        context.locals.readsIn(value).some(({ source }) => ts.isParameter(source)),
      );
      return building.values.some((value) => hasNamesake(context, value, sources));
    });
    const used: ts.Declaration[] = buildsFromParameters || buildings.length > 0 ? declarationsUsedBy(checker, fn) : [];
    // A function that calls a converter has been adopted already.
    if (
      used.length === 0 ||
      used.some((one) => ts.isFunctionDeclaration(one) && isGeneratedText(one.getSourceFile().text))
    )
      return [];
    const found: Candidate = {
      id: declarationId(declaration),
      name,
      file: file.fileName,
      line: placeOfNode(ts.getNameOfDeclaration(declaration) ?? declaration).line ?? 1,
      lineCount: declaration.getText().split("\n").length,
      workspace,
    };
    if (buildings.length === 0) return [{ ...found, outcome: NO_MATCH }];
    const translated: TranslatedBuilding[] = buildings.map((building) => translateBuilding(context, building));
    const stuck = translated.flatMap(({ translation }) => translation.fields).find(({ rungs }) => rungs.length === 0);
    if (stuck !== undefined)
      return [
        { ...found, outcome: left("form", `the argument ${stuck.name} needs more than the function's parameters`) },
      ];
    return [{ ...found, plan: planOf(context, callable, buildings, translated, used) }];
  });
}

function planOf(
  context: FunctionContext,
  { name, fn, declaration, statement }: NamedCallable,
  buildings: readonly Building[],
  translated: readonly TranslatedBuilding[],
  used: readonly ts.Declaration[],
): AdoptionPlan {
  const { checker, writer, locals } = context;
  const file: string = fn.getSourceFile().fileName;
  const signature: ts.Signature | undefined = checker.getSignatureFromDeclaration(fn);
  const result: ts.Type | undefined = signature?.getReturnType();
  const parameters = fn.parameters
    .filter((parameter) => parameter.name.getText() !== "this")
    .map((parameter) => ({
      type: checker.getTypeAtLocation(parameter),
      optional: checker.isOptionalParameter(parameter),
    }));
  const [only] = fn.body && (!ts.isBlock(fn.body) || fn.body.statements.length === 1) ? resultsOf(fn) : [];
  const flags: ts.ModifierFlags = ts.getCombinedModifierFlags(declaration);
  const isReachable: boolean = ts.isClassElement(declaration)
    ? !(flags & ts.ModifierFlags.Private)
    : (flags & ts.ModifierFlags.Export) !== 0;
  const isOneBuilding: boolean = only !== undefined && bare(only) === buildings[0]?.node;
  const returnType: Edit[] = returnTypeEdits(context, result, isOneBuilding ? translated[0]?.target.text : undefined);
  // Whatever names a source's pattern has to be settled while the checker is at hand.
  for (const { sources } of translated) for (const source of sources) locals.nameOf(source);
  return {
    translations: translated.map(({ translation }) => translation),
    trial: { old: { file, name }, fresh: { file, name }, inputs: inputsFor(checker, parameters, [fn], result) },
    home: { file, at: startWithComments(firstUser(statement, name)) },
    calls: used.map(declarationId),
    needsCallees: false,
    isBare: isOneBuilding && isReachable && fn.parameters.length === 1,
    changes: (): FileChange[] => {
      const replacements = translated.map(({ replacement }) => replacement());
      const cleaning: Edit[] = locals.cleanUp(
        replacements.flatMap(({ moved }) => moved),
        [...new Set(translated.flatMap(({ sources }) => sources))],
      );
      const edits: Edit[] = [...replacements.flatMap((one) => one.edits), ...cleaning, ...returnType];
      return [
        {
          file,
          edits,
          imports: writer.imports,
          converters: translated.map(({ translation }) => translation.converterName),
        },
      ];
    },
  };
}

/** The result of a converter is not known until it is generated, so a function that has none gets its type written out. */
function returnTypeEdits(
  { fn, writer, checker }: FunctionContext,
  result: ts.Type | undefined,
  target: string | undefined,
): Edit[] {
  const isTyped: boolean =
    fn.type !== undefined || (ts.isExpression(fn) && checker.getContextualType(fn) !== undefined);
  if (isTyped || result === undefined) return [];
  const isAsync: boolean = (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
  const text: string = target === undefined || isAsync || writer.canName(result) ? writer.text(result) : target;
  return returning(fn, `: ${text}`);
}

/** A mapper has to exist before the first statement that could call its function while the file loads. */
function firstUser(statement: ts.Statement, name: string): ts.Statement {
  const earlier = statement.getSourceFile().statements.filter(({ pos }) => pos < statement.pos);
  const overload = earlier.find((one) => ts.isFunctionDeclaration(one) && one.name?.text === name);
  const callsAtOnce = (node: ts.Node): boolean =>
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    (!ts.isFunctionLike(node) && node.forEachChild(callsAtOnce) === true);
  const isHoisted: boolean = ts.isFunctionDeclaration(statement);
  const caller = isHoisted ? earlier.find((one) => !ts.isClassDeclaration(one) && callsAtOnce(one)) : undefined;
  return [caller, overload, statement].filter(isDefined).toSorted((a, b) => a.pos - b.pos)[0] ?? statement;
}

function mayBuild(fn: FunctionNode): boolean {
  return nodesIn(fn).some(
    (node) => ts.isObjectLiteralExpression(node) || ts.isNewExpression(node) || ts.isCallExpression(node),
  );
}

/** The `after` and `construct` of a mapper are no hand-written mappers. */
function isInMapper({ fn, statement }: NamedCallable): boolean {
  const clause: ts.SatisfiesExpression | undefined = ts.findAncestor(fn, ts.isSatisfiesExpression);
  return (
    clause !== undefined &&
    holds(statement, clause) &&
    /Mapper</.test(clause.type.getText()) &&
    clause.expression !== fn
  );
}

function declarationsUsedBy(checker: ts.TypeChecker, fn: FunctionNode): ts.Declaration[] {
  return [
    ...new Set(nodesIn(fn).flatMap((node) => (ts.isIdentifier(node) ? (declarationAt(checker, node) ?? []) : []))),
  ];
}
