// Writes the function that does what one step of `forMember` does.
import { ts } from "../../../compiler/compiler.js";
import { pathStep } from "../../../model/type-ref.js";
import { Locals } from "../../code/locals.js";
import { asOperand, isFunctionValue, resultsOf, returning } from "../../code/syntax.js";
import { type Edit, editedText, inserting, replacing } from "../../text/edits.js";
import type { Member } from "./members.js";

/** `result` is empty, or the function's return type with its colon. `converter` is that of a `mapWith`. */
export function memberFunction(
  checker: ts.TypeChecker,
  member: Extract<Member, { argument: ts.Expression }>,
  edits: readonly Edit[],
  result: string,
  converter: string | undefined,
): string {
  const { kind, argument, condition: [test, otherwise] = [] } = member;
  const isItself: boolean = (kind === "mapFrom" || kind === "mapWithArguments") && test === undefined;
  if (isItself && isFunctionValue(argument)) return editedText(argument, [...edits, ...typingOf(argument, result)]);
  const value: string = valueOf(checker, member, edits, converter);
  const head: string = `(${kind === "fromValue" && test === undefined ? "" : "source"})${result} =>`;
  if (test === undefined) return `${head} ${value}`;
  return `${head} ${applied(checker, test, [])} ? ${value} : ${otherwise ? editedText(otherwise) : "undefined"}`;
}

function valueOf(
  checker: ts.TypeChecker,
  { kind, name, argument }: Extract<Member, { argument: ts.Expression }>,
  edits: readonly Edit[],
  converter: string | undefined,
): string {
  const text: string = editedText(argument, edits);
  const own: string = `source${name.split(".").map(pathStep).join("")}`;
  if (kind === "fromValue") return ts.isObjectLiteralExpression(argument) ? `(${text})` : text;
  if (kind === "nullSubstitution") return `${own} === null ? ${text} : ${own}`;
  if (kind === "undefinedSubstitution") return `${own} === undefined ? ${text} : ${own}`;
  const value: string = applied(checker, argument, edits);
  if (converter === undefined) return value;
  const type: ts.Type | undefined = checker.getTypeAtLocation(argument).getCallSignatures()[0]?.getReturnType();
  return type?.getNonNullableType().getNumberIndexType()
    ? `${value} && ${value}.map(${converter})`
    : `${converter}(${value})`;
}

/** Writes what the function gives for `source`: its own expression if it is no more than that, and else a call. */
function applied(checker: ts.TypeChecker, fn: ts.Expression, edits: readonly Edit[]): string {
  const isOneResult: boolean = isFunctionValue(fn) && (!ts.isBlock(fn.body) || fn.body.statements.length === 1);
  const [result] = isOneResult && isFunctionValue(fn) ? resultsOf(fn) : [];
  const [parameter] = isFunctionValue(fn) ? fn.parameters : [];
  if (!result || !parameter || !ts.isIdentifier(parameter.name) || !isFunctionValue(fn))
    return `${asOperand(fn, editedText(fn, edits))}(source)`;
  const renamed: Edit[] = new Locals(checker, fn)
    .referencesTo(parameter)
    .map((node) => replacing(node, ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: source` : "source"));
  const text: string = editedText(result, [...edits, ...renamed]);
  return ts.isPrefixUnaryExpression(result) ? text : asOperand(result, text);
}

/** A mapper's function declares the type of its context itself. */
function typingOf(fn: ts.ArrowFunction | ts.FunctionExpression, result: string): Edit[] {
  const [, context] = fn.parameters;
  return [
    ...(context && !context.type ? [inserting(context.end, ": Record<string, unknown>")] : []),
    ...(result === "" ? [] : returning(fn, result)),
  ];
}
