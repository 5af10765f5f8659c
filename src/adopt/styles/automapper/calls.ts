// Finds what a project does with @automapper: the maps that it creates, the calls that use them, and its settings.
import { ts } from "../../../compiler/compiler.js";
import { nodesIn } from "../../../compiler/types.js";
import {
  accessOf,
  bare,
  declarationAt,
  declarationId,
  holds,
  isFunctionValue,
  keyName,
  resultsOf,
} from "../../code/syntax.js";
import { type Edit } from "../../text/edits.js";

/** A call such as `mapper.map(user, User, UserDto)`. */
export interface MapCall {
  readonly node: ts.CallExpression;
  readonly method: string;
  /** It is undefined if the pair is not written out. */
  readonly pair: string | undefined;
  /** The value of `extraArgs`. */
  readonly context?: ts.Expression | undefined;
  /** A converter can take its place. */
  readonly isPlain: boolean;
}

export interface Uses {
  readonly maps: readonly ts.CallExpression[];
  readonly calls: readonly MapCall[];
  /** The options of `createMapper`. */
  readonly settings: readonly ts.Expression[];
  /** The calls of `PojosMetadataMap.create` that the program can reach. */
  readonly metadata: readonly ts.CallExpression[];
}

export const PACKAGE_SCOPE: string = "@automapper/";

/** For each function that takes a pair, the position of the pair among its arguments. */
const PAIR_AT: Readonly<Record<string, number>> = {
  map: 1,
  mapArray: 1,
  mapAsync: 1,
  mapArrayAsync: 1,
  mutate: 2,
  mutateArray: 2,
  mutateAsync: 2,
  mutateArrayAsync: 2,
  getMapping: 1,
  MapPipe: 0,
  MapInterceptor: 0,
};

export function usesIn(checker: ts.TypeChecker, files: readonly ts.SourceFile[]): Uses {
  const all: ts.CallExpression[] = files.flatMap((file) =>
    nodesIn(file)
      .filter(ts.isCallExpression)
      .toSorted((a, b) => a.pos - b.pos),
  );
  const named = (...names: string[]): ts.CallExpression[] =>
    all.filter((node) => names.includes(libraryName(checker, node) ?? ""));
  return {
    maps: named("createMap"),
    calls: named(...Object.keys(PAIR_AT)).map((node) => mapCall(checker, node)),
    settings: named("createMapper", "forRoot").flatMap((node) => node.arguments[0] ?? []),
    metadata: named("create").filter((node) => isReached(checker, files, node)),
  };
}

const libraryNames: WeakMap<ts.Node, string | undefined> = new WeakMap();

/** Returns the name of the library's function that the node calls, under whatever name it is imported. */
export function libraryName(checker: ts.TypeChecker, node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  if (!libraryNames.has(node)) {
    const declaration: ts.Declaration | undefined = declarationAt(checker, node.expression);
    const isOwn: boolean = declaration?.getSourceFile().fileName.includes(`/${PACKAGE_SCOPE}`) === true;
    libraryNames.set(node, isOwn ? ts.getNameOfDeclaration(declaration)?.getText() : undefined);
  }
  return libraryNames.get(node);
}

/** Returns the key of a pair of identifiers, each a text or a class. */
export function pairOf(
  checker: ts.TypeChecker,
  from: ts.Expression | undefined,
  to: ts.Expression | undefined,
): string | undefined {
  const keys = [from, to].map((node): string | undefined => {
    const type: ts.Type | undefined = node && checker.getTypeAtLocation(node);
    if (type?.isStringLiteral()) return type.value;
    const declaration: ts.Declaration | undefined = node && declarationAt(checker, node);
    return declaration && ts.isClassDeclaration(declaration) ? declarationId(declaration) : undefined;
  });
  return keys.includes(undefined) ? undefined : keys.join("\0");
}

/** Returns the edits that turn the call into one of the converter. `isPart` says that its result needs a cast. */
export function converterCall({ node, method, context }: MapCall, converter: string, isPart: boolean): Edit[] {
  const [value = node] = node.arguments;
  const isList: boolean = method.startsWith("mapArray");
  const extra: string = context === undefined ? "" : `, ${context.getText()}`;
  const target: string | undefined = isPart ? node.typeArguments?.[1]?.getText() : undefined;
  const start: number = (method.endsWith("Async") ? node.parent : node).getStart();
  const isOperand: boolean = ts.isLeftHandSideExpression(node.parent) && node.parent.getStart() === node.getStart();
  const cast: string = target === undefined ? "" : ` as ${target}${isList ? "[]" : ""}${isOperand ? ")" : ""}`;
  const isTight: boolean = ts.isLeftHandSideExpression(value);
  const each: string = extra === "" ? converter : `(item) => ${converter}(item${extra})`;
  const [before, after] = isList
    ? [isTight ? "" : "(", `${isTight ? "" : ")"}.map(${each})`]
    : [`${converter}(`, `${extra})`];
  return [
    { start, end: value.getStart(), text: (cast && isOperand ? "(" : "") + before },
    { start: value.end, end: node.end, text: after + cast },
  ];
}

function mapCall(checker: ts.TypeChecker, node: ts.CallExpression): MapCall {
  const method: string = libraryName(checker, node) ?? "";
  const [from, to, options] = node.arguments.slice(PAIR_AT[method]);
  const [only, another] = options && ts.isObjectLiteralExpression(options) ? options.properties : [];
  const supplier =
    only && !another && ts.isPropertyAssignment(only) && keyName(only.name) === "extraArgs"
      ? only.initializer
      : undefined;
  const isBare: boolean = isFunctionValue(supplier) && supplier.parameters.length === 0 && !ts.isBlock(supplier.body);
  const [result] = isBare && isFunctionValue(supplier) ? resultsOf(supplier) : [];
  const isPrompt: boolean =
    method === "map" || method === "mapArray" || (method.startsWith("map") && ts.isAwaitExpression(node.parent));
  return {
    node,
    method,
    pair: pairOf(checker, from, to),
    context: result && bare(result),
    isPlain: isPrompt && accessOf(node.expression) !== undefined && (options === undefined || result !== undefined),
  };
}

/** Code in a top-level function runs only if something that runs mentions that function. */
function isReached(
  checker: ts.TypeChecker,
  files: readonly ts.SourceFile[],
  node: ts.Node,
  within: readonly ts.Node[] = [],
): boolean {
  const holder = ts.findAncestor(node, (one): one is ts.FunctionDeclaration | ts.VariableDeclaration =>
    ts.isFunctionDeclaration(one)
      ? ts.isSourceFile(one.parent)
      : ts.isVariableDeclaration(one) && isFunctionValue(one.initializer) && ts.isSourceFile(one.parent.parent.parent),
  );
  const name: string | undefined = holder?.name?.getText();
  if (holder === undefined || name === undefined) return true;
  if (within.includes(holder)) return false;
  const isUse = (one: ts.Node): boolean =>
    ts.isIdentifier(one) &&
    one.text === name &&
    !holds(holder, one) &&
    !ts.findAncestor(one, ts.isImportDeclaration) &&
    declarationAt(checker, one) === holder;
  return files.some(
    (file) =>
      file.text.includes(name) &&
      nodesIn(file).some((one) => isUse(one) && isReached(checker, files, one, [...within, holder])),
  );
}
