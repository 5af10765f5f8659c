// The style of most hand-written mappers: a function, a constant or a method that builds its result.
import { basename } from "node:path";
import { inputsFor } from "../../compare/comparer.js";
import { ts } from "../../compiler/compiler.js";
import { nodesIn, placeOfNode } from "../../compiler/types.js";
import { isGeneratedText } from "../../model/output.js";
import { pascalCase } from "../../model/words.js";
import { lazy } from "../../support/collections.js";
import {
  type AdoptionPlan,
  type Candidate,
  type FileChange,
  type PlanOrOutcome,
  guarded,
  left,
  NO_MATCH,
} from "../candidate.js";
import { type Building, buildingsIn } from "../code/builds.js";
import { Locals, type Variable } from "../code/locals.js";
import { sourcesOf } from "../code/sources.js";
import { bare, declarationAt, declarationId, type FunctionNode, resultsOf, returning } from "../code/syntax.js";
import type { NameGiver } from "../names.js";
import { type Edit } from "../text/edits.js";
import { startWithComments, usedNames } from "../text/imports.js";
import { styleOf } from "../text/style.js";
import { TypeWriter } from "../text/type-text.js";
import type { Workspace } from "../workspace.js";
import { type FunctionContext, hasNamesake, type TranslatedBuilding, translateBuilding } from "./building.js";
import { callablesIn, declaredBy, isFactoryOfModel, isInMapper, type NamedCallable } from "./callables.js";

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
    const own: string = name === "default" ? `to ${basename(file.fileName).split(".")[0]}` : name;
    const stem: string = own.replace(/(?:Mapper|Map|Serializer)s?\./, ".");
    const found: PlanOrOutcome | undefined = guarded(() =>
      translateFunction(callable, {
        checker,
        writer,
        fn,
        locals: new Locals(checker, fn),
        isLoose,
        names: (models) => giver.names(stem, models, isTaken),
        typeName: () => giver.unique(`${pascalCase(stem)}Result`, isTaken),
      }),
    );
    if (found === undefined) return [];
    const line: number = placeOfNode(ts.getNameOfDeclaration(declaration) ?? declaration).line ?? 1;
    const lineCount: number = declaration.getText().split("\n").length;
    return [{ id: declarationId(declaration), name, file: file.fileName, line, lineCount, workspace, ...found }];
  });
}

/** Returns undefined for a function that is no hand-written mapper. */
function translateFunction(callable: NamedCallable, context: FunctionContext): PlanOrOutcome | undefined {
  const { checker, locals, fn } = context;
  let buildsFromParameters: boolean = false;
  const buildings: Building[] = buildingsIn(checker, locals, resultsOf(fn), (building): boolean => {
    const sources: Variable[] = sourcesOf(context, building);
    const parts: ts.Node[] = [building.node, ...building.values.map(({ value }) => value)];
    const isMade: boolean = building.values.length > 0 || ts.isObjectLiteralExpression(building.node);
    buildsFromParameters ||=
      isMade && parts.some((part) => locals.readsIn(part).some(({ source }) => ts.isParameter(source)));
    return building.values.some((value) => hasNamesake(context, value, sources));
  });
  if (!buildsFromParameters && buildings.length === 0) return undefined;
  const used: ts.Declaration[] = declarationsUsedBy(checker, fn);
  // A function that calls a converter has been adopted already.
  if (used.some((one) => ts.isFunctionDeclaration(one) && isGeneratedText(one.getSourceFile().text))) return undefined;
  if (buildings.length === 0) return { outcome: NO_MATCH };
  if (isFactoryOfModel(checker, callable))
    return { outcome: left("model", "it is the factory of a model, and no model is edited") };
  const translated: TranslatedBuilding[] = buildings.map((building) => translateBuilding(context, building));
  const stuck = translated.flatMap(({ translation }) => translation.fields).find(({ rungs }) => rungs.length === 0);
  return stuck === undefined
    ? { plan: planOf(context, callable, buildings, translated, used) }
    : { outcome: left("form", `the value of ${stuck.name} needs more than the function's parameters`) };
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
    trial: {
      old: { file, name },
      fresh: { file, name },
      inputs: { ...inputsFor(checker, parameters, [fn], result), keepsErrorClass: true },
    },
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
  if (!ts.isFunctionDeclaration(statement)) return statement;
  const { statements } = statement.getSourceFile();
  const callsAtOnce = (node: ts.Node): boolean =>
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    (!ts.isFunctionLike(node) && node.forEachChild(callsAtOnce) === true);
  const mayCall = (start: ts.Statement): boolean => {
    const reached: Set<string> = usedNames(start);
    for (const used of reached)
      for (const owner of statements.filter((one) => declares(one, used)))
        for (const next of usedNames(owner)) reached.add(next);
    return reached.has(name);
  };
  const isFirst = (one: ts.Statement): boolean =>
    one === statement || declares(one, name) || (callsAtOnce(one) && mayCall(one));
  return statements.find(isFirst) ?? statement;
}

function declares(statement: ts.Statement, name: string): boolean {
  return declaredBy(statement).some((one) => ts.getNameOfDeclaration(one)?.getText() === name);
}

function mayBuild(fn: FunctionNode): boolean {
  return nodesIn(fn).some(
    (node) => ts.isObjectLiteralExpression(node) || ts.isNewExpression(node) || ts.isCallExpression(node),
  );
}

function declarationsUsedBy(checker: ts.TypeChecker, fn: FunctionNode): ts.Declaration[] {
  return [
    ...new Set(nodesIn(fn).flatMap((node) => (ts.isIdentifier(node) ? (declarationAt(checker, node) ?? []) : []))),
  ];
}
