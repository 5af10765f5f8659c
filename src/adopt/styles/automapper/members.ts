// Reads which field of the target each part of a `createMap` fills, and from what.
import { ts } from "../../../compiler/compiler.js";
import { looseKey } from "../../../model/words.js";
import { Locals } from "../../code/locals.js";
import { bare, isFunctionValue, resultsOf } from "../../code/syntax.js";
import { extentOf } from "../../text/edits.js";
import { libraryName, pairOf, type Uses } from "./calls.js";
import { seenThrough, settingsFor } from "./setup.js";

export interface CreatedMap {
  readonly node: ts.CallExpression;
  readonly pair: string | undefined;
  readonly from: ts.Type;
  readonly to: ts.Type;
  /** Its identifiers are classes, so its result is an instance. */
  readonly isClassMap: boolean;
  /** The different options that its mapper may have been created with. */
  readonly settings: readonly ts.Expression[];
}

interface MemberBase {
  /** A field of the target, or a dotted path to the field of a nested object. */
  readonly name: string;
  readonly comments: readonly string[];
  /** The arguments of its `preCondition`. */
  readonly condition?: readonly ts.Expression[] | undefined;
}

export type Member = MemberBase &
  (
    | { readonly kind: "mapFrom" | "mapWithArguments" | "fromValue"; readonly argument: ts.Expression }
    | { readonly kind: "nullSubstitution" | "undefinedSubstitution"; readonly argument: ts.Expression }
    | { readonly kind: "mapWith"; readonly argument: ts.Expression; readonly pair: string | undefined }
    /** The library copies it by its metadata, if it knows the field. */
    | { readonly kind: "automatic"; readonly keys: readonly string[] }
    | { readonly kind: "ignore" }
  );

/** These change which fields are copied, and the comparison shows how. */
const HARMLESS: readonly string[] = ["namingConventions", "autoMap"];

export function createdMap(checker: ts.TypeChecker, node: ts.CallExpression, { settings }: Uses): CreatedMap {
  const [, from, to] = node.arguments;
  const instanceOf = (identifier: ts.Expression | undefined): ts.Type | undefined =>
    identifier && checker.getTypeAtLocation(identifier).getConstructSignatures()[0]?.getReturnType();
  const typeAt = (at: number, identifier: ts.Expression | undefined): ts.Type => {
    const written: ts.TypeNode | undefined = node.typeArguments?.[at];
    return written ? checker.getTypeFromTypeNode(written) : (instanceOf(identifier) ?? checker.getAnyType());
  };
  const isClassMap: boolean = instanceOf(to) !== undefined;
  return {
    node,
    pair: pairOf(checker, from, to),
    from: typeAt(0, from),
    to: typeAt(1, to),
    isClassMap,
    settings: settingsFor(checker, node, isClassMap, settings),
  };
}

/** Returns the members, or the reason why they cannot be read. */
export function membersOfMap(
  checker: ts.TypeChecker,
  map: CreatedMap,
  all: readonly CreatedMap[],
  uses: Uses,
  within: readonly CreatedMap[] = [],
): Member[] | string {
  const [own, inherited, nested]: [Member[], Member[], Member[]] = [[], [], []];
  for (const part of map.node.arguments.slice(3)) {
    const name: string | undefined = libraryName(checker, part);
    const args: readonly ts.Expression[] = ts.isCallExpression(part) ? part.arguments : [];
    if (name === "forMember") {
      const member: Member | string = memberOf(checker, part, args);
      if (typeof member === "string") return member;
      own.push(member);
    } else if (name === "extend") {
      const base: CreatedMap | undefined = all.find(
        ({ pair }) => pair !== undefined && pair === extendedPair(checker, args),
      );
      const members =
        base && !within.includes(base)
          ? membersOfMap(checker, base, all, uses, [...within, map])
          : "the map that it extends is not written out";
      if (typeof members === "string") return members;
      inherited.push(...members);
    } else if (name === "forSelf") {
      const keys: readonly string[] | undefined = selected(checker, args[1]);
      const [result] = isFunctionValue(args[1]) ? resultsOf(args[1]) : [];
      if (keys === undefined || result === undefined) return "its forSelf does not select a plain path";
      nested.push(...automaticMembers(checker, checker.getTypeAtLocation(result).getNonNullableType(), map.to, keys));
    } else if (!HARMLESS.includes(name ?? ""))
      return `it uses ${name ?? part.getText().slice(0, 40)}, which is not translated`;
  }
  const identifier: ts.Expression | undefined = map.node.arguments[2];
  const hasMetadata: boolean =
    map.isClassMap ||
    uses.metadata.some(({ arguments: [own] }) => pairOf(checker, own, own) === pairOf(checker, identifier, identifier));
  const listsFields: boolean = map.node.arguments.some((part) => libraryName(checker, part) === "autoMap");
  const members: Member[] = [
    ...own.toReversed(),
    ...inherited,
    ...(hasMetadata ? automaticMembers(checker, map.from, map.to, [], listsFields) : []),
    ...nested,
  ];
  const chosen: Member[] = members.filter(({ name }, at) => members.findIndex((other) => other.name === name) === at);
  return [...own.filter((one) => chosen.includes(one)), ...chosen.filter((one) => !own.includes(one))];
}

/** Returns the pair that the arguments of `extend` name: written out, or as the result of `createMap` or `getMapping`. */
export function extendedPair(checker: ts.TypeChecker, [first, second]: readonly ts.Expression[]): string | undefined {
  const made: ts.Expression | undefined = first && !second ? seenThrough(checker, first) : undefined;
  const isMap: boolean = made !== undefined && ["createMap", "getMapping"].includes(libraryName(checker, made) ?? "");
  const [, from, to] = isMap && made && ts.isCallExpression(made) ? made.arguments : [];
  return pairOf(checker, from ?? first, to ?? second);
}

/** Returns the path that a selector such as `(to) => to.name` reads. */
export function selected(checker: ts.TypeChecker, selector: ts.Expression | undefined): readonly string[] | undefined {
  const [result, another] = isFunctionValue(selector) ? resultsOf(selector) : [];
  return isFunctionValue(selector) && result && !another
    ? new Locals(checker, selector).readOf(result)?.keys
    : undefined;
}

function memberOf(
  checker: ts.TypeChecker,
  node: ts.Expression,
  [selector, ...steps]: readonly ts.Expression[],
): Member | string {
  const keys: readonly string[] = selected(checker, selector) ?? [];
  if (keys.length === 0 || keys.length > 2) return `forMember selects ${selector?.getText()}, which is not translated`;
  const name: string = keys.join(".");
  const [guard] = steps.filter(ts.isCallExpression).filter((one) => libraryName(checker, one) === "preCondition");
  const [given, another] = steps.filter((one) => one !== guard);
  const step: ts.Expression | undefined = given && bare(given);
  const kind: string | undefined = step && libraryName(checker, step);
  const [first, second, third] = step && ts.isCallExpression(step) && another === undefined ? step.arguments : [];
  const comments: string[] = [node, ...steps].flatMap((one) => extentOf(one).comments);
  const shared: MemberBase = { name, comments, condition: guard?.arguments };
  if (kind === "ignore") return { ...shared, kind };
  if (kind === "mapWith" && third) return { ...shared, kind, argument: third, pair: pairOf(checker, second, first) };
  const isSimple =
    kind === "mapFrom" ||
    kind === "mapWithArguments" ||
    kind === "fromValue" ||
    kind === "nullSubstitution" ||
    kind === "undefinedSubstitution";
  return isSimple && first
    ? { ...shared, kind, argument: first }
    : `its member ${name} uses ${kind ?? "a step of its own"}, which is not translated`;
}

/** The fields of the target that the source has by name, or flattened from one level down. */
function automaticMembers(
  checker: ts.TypeChecker,
  from: ts.Type,
  to: ts.Type,
  prefix: readonly string[],
  isListed: boolean = false,
): Member[] {
  const isData = (symbol: ts.Symbol): boolean => (symbol.flags & ts.SymbolFlags.Method) === 0;
  const fields: ts.Symbol[] = from.getProperties().filter(isData);
  const paths: string[][] = [
    ...fields.map(({ name }) => [name]),
    ...fields.flatMap((field) =>
      checker
        .getTypeOfSymbol(field)
        .getNonNullableType()
        .getProperties()
        .filter(isData)
        .map(({ name }) => [field.name, name]),
    ),
  ];
  // Of a class that marks fields, the library knows only those.
  const marked: ts.Symbol[] = to.getProperties().filter((field) => isMarked(checker, field));
  return (marked.length > 0 && !isListed ? marked : to.getProperties().filter(isData)).flatMap(({ name }): Member[] => {
    const keys: string[] | undefined = paths.find((own) => looseKey(own.join("")) === looseKey(name));
    return keys ? [{ kind: "automatic", name, comments: [], keys: [...prefix, ...keys] }] : [];
  });
}

function isMarked(checker: ts.TypeChecker, { valueDeclaration: field }: ts.Symbol): boolean {
  const decorators: readonly ts.Decorator[] = (field && ts.canHaveDecorators(field) && ts.getDecorators(field)) || [];
  return decorators.some(({ expression }) => libraryName(checker, expression) === "AutoMap");
}
