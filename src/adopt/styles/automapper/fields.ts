// Translates the members of a `createMap` into the fields of a mapper.
import { ts } from "../../../compiler/compiler.js";
import { nodesIn } from "../../../compiler/types.js";
import { firstOf, isDefined } from "../../../support/collections.js";
import type { AdoptedField, Rung } from "../../candidate.js";
import { Locals } from "../../code/locals.js";
import {
  isNamesake,
  type MatchedSource,
  needsNoRebuilding,
  type SourcedField,
  SourceMatching,
  type TagParts,
} from "../../code/matching.js";
import { simpleValue } from "../../code/simple-value.js";
import { declarationAt, holds, isFunctionValue, resultsOf } from "../../code/syntax.js";
import { type Edit } from "../../text/edits.js";
import { isMemberName } from "../../text/imports.js";
import type { TypeWriter } from "../../text/type-text.js";
import { converterCall, type MapCall } from "./calls.js";
import { memberFunction } from "./member-function.js";
import { type CreatedMap, type Member, selected } from "./members.js";

/** Another map, as a field's code sees it. */
export interface CalledMap {
  readonly id: string;
  readonly converterName: string;
  readonly isPart: boolean;
  readonly map: CreatedMap;
}

export interface MapContext {
  readonly checker: ts.TypeChecker;
  readonly writer: TypeWriter;
  readonly map: CreatedMap;
  readonly targetText: string;
  readonly calls: readonly MapCall[];
  readonly callees: readonly CalledMap[];
}

export interface MapFields {
  readonly fields: readonly AdoptedField[];
  readonly matching: SourceMatching;
  readonly used: readonly CalledMap[];
  /** The type of `extraArgs`, if a member takes them. */
  readonly context: ts.Type | undefined;
}

type Tagged = TagParts & { readonly keys: readonly string[] };

/** Returns the fields, or the reason why a member cannot leave its profile. */
export function fieldsOfMap(context: MapContext, members: readonly Member[]): MapFields | string {
  const { checker, writer, map, calls, callees } = context;
  const source: MatchedSource = { name: "source", type: map.from };
  const typeOf = (owner: ts.Type, keys: readonly string[]): ts.Type | undefined =>
    keys.reduce((type: ts.Type | undefined, key) => {
      const member: ts.Symbol | undefined = type?.getNonNullableType().getProperty(key);
      return member && checker.getTypeOfSymbol(member);
    }, owner);
  const itemOf = (type: ts.Type | undefined): ts.Type | undefined =>
    type?.getNonNullableType().getNumberIndexType() ?? type?.getNonNullableType();
  const calleeOf = (member: Member): CalledMap | undefined =>
    callees.find(({ map: other }) =>
      member.kind === "automatic"
        ? other.from === itemOf(typeOf(map.from, member.keys)) && other.to === itemOf(typeOf(map.to, [member.name]))
        : member.kind === "mapWith" && other.pair === member.pair,
    );
  const filled: Member[] = members.filter(({ kind }) => kind !== "ignore");
  const tagged: (Tagged | undefined)[] = filled.map((member) => taggedValue(checker, member, calleeOf(member)));
  const pairs = filled.map(
    ({ name }, at): SourcedField | undefined => tagged[at] && { name, source, keys: tagged[at].keys },
  );
  const matching: SourceMatching = new SourceMatching(checker, [source], pairs.filter(isDefined));
  const used: Set<CalledMap> = new Set(filled.map(calleeOf).filter(isDefined));
  const fields: AdoptedField[] = [];

  for (const [at, member] of filled.entries()) {
    const { name, comments } = member;
    const wanted: ts.Type | undefined = typeOf(map.to, name.split("."));
    const [pair, value] = [pairs[at], tagged[at]];
    const tags: Rung[] = pair && value ? matching.rungs(pair, value, wanted) : [];
    if (!("argument" in member)) {
      fields.push({ name, key: name, rungs: [...tags, { kind: "omit" }], rung: 0, hasNamesake: true, comments });
      continue;
    }
    const { argument } = member;
    const inner: MapCall[] = calls.filter(({ node }) => holds(argument, node));
    const edits: Edit[] = [];
    for (const call of inner) {
      const callee: CalledMap | undefined = callees.find((one) => one.map.pair === call.pair);
      if (callee === undefined || !call.isPlain) return `its member ${name} calls a map that is not translated`;
      used.add(callee);
      edits.push(...converterCall(call, callee.converterName, callee.isPart));
    }
    const captured: ts.Node | undefined = firstOf([argument, ...(member.condition ?? [])], (code) =>
      capturedIn(checker, code, inner),
    );
    if (captured !== undefined)
      return `its member ${name} uses ${captured.getText()}, which exists only inside the profile`;
    if (member.kind === "mapWith" && calleeOf(member) === undefined)
      return `its member ${name} uses a map that is not translated`;
    const given: ts.Type | undefined = checker.getTypeAtLocation(argument).getCallSignatures()[0]?.getReturnType();
    const isPlain: boolean =
      member.kind !== "mapWith" &&
      inner.length === 0 &&
      needsNoRebuilding(given ?? checker.getTypeAtLocation(argument), wanted);
    const write = (result: string, tag?: string): Rung => ({
      kind: "function",
      text: memberFunction(checker, member, edits, result, calleeOf(member)?.converterName),
      tag,
    });
    const annotation: string = name.split(".").reduce((owner, key) => writer.member(owner, key), context.targetText);
    // The library does not check a result against its field, so the last rung does not either.
    const functions: Rung[] = [...(isPlain ? [write("")] : []), write(`: ${annotation}`), write(": unknown", ",as-is")];
    const reads = isFunctionValue(argument)
      ? new Locals(checker, argument).readsIn(argument.body).map(({ keys }) => keys)
      : [];
    const hasNamesake: boolean = [...reads, value?.keys ?? []].some((keys) =>
      [keys, ...keys.map((key) => [key])].some((own) => isNamesake(name.split(".").at(-1) ?? name, own)),
    );
    fields.push({ name, key: name, rungs: [...tags, ...functions], rung: 0, hasNamesake, comments });
  }
  const extra = filled.flatMap((one) =>
    one.kind === "mapWithArguments" && isFunctionValue(one.argument) ? (one.argument.parameters[1] ?? []) : [],
  );
  return { fields, matching, used: [...used], context: extra[0] && checker.getTypeAtLocation(extra[0]) };
}

function taggedValue(checker: ts.TypeChecker, member: Member, callee: CalledMap | undefined): Tagged | undefined {
  const conversion: Tagged["conversion"] = callee && { delegate: callee.id };
  if (member.condition !== undefined) return undefined;
  if (member.kind === "automatic") return { keys: member.keys, conversion };
  if (member.kind === "mapWith")
    return [selected(checker, member.argument)].map((keys) => keys && { keys, conversion })[0];
  if (member.kind !== "mapFrom" || !isFunctionValue(member.argument)) return undefined;
  const { argument: fn } = member;
  const isStraight: boolean = !ts.isBlock(fn.body) || fn.body.statements.slice(0, -1).every(ts.isVariableStatement);
  const [result, another] = isStraight ? resultsOf(fn) : [];
  const value = result && !another ? simpleValue(checker, new Locals(checker, fn), { value: result }) : undefined;
  return value && value.read.source === fn.parameters[0] && !value.conversion?.delegate
    ? { ...value, keys: value.read.keys }
    : undefined;
}

/** Returns a variable of the profile's own that the code uses, other than the mapper in the calls that are replaced. */
function capturedIn(checker: ts.TypeChecker, code: ts.Expression, calls: readonly MapCall[]): ts.Node | undefined {
  return nodesIn(code).find((node): boolean => {
    if (calls.some((call) => holds(call.node.expression, node))) return false;
    if (node.kind === ts.SyntaxKind.ThisKeyword) return true;
    const declaration: ts.Declaration | undefined =
      ts.isIdentifier(node) && !isMemberName(node) ? declarationAt(checker, node) : undefined;
    const owner: ts.Node | undefined = declaration && ts.findAncestor(declaration.parent, ts.isFunctionLike);
    return declaration !== undefined && owner !== undefined && !holds(code, declaration) && holds(owner, code);
  });
}
