// Recognises the expressions that a tag can say.
import { ts } from "../../compiler/compiler.js";
import { hasFlag, isAnything } from "../text/type-text.js";
import type { FieldValue } from "./builds.js";
import type { Locals, Read } from "./locals.js";
import {
  accessOf,
  bare,
  declarationAt,
  declarationId,
  isFunctionValue,
  isUndefinedValue,
  jsonOf,
  resultsOf,
} from "./syntax.js";

export interface SimpleValue {
  readonly read: Read;
  /** The expression that reads the path. */
  readonly node: ts.Expression;
  /** The default, as JSON. */
  readonly fallback?: string | undefined;
  readonly omitsEmpty?: boolean | undefined;
  /** The value is converted, by the function with this id or else by a built-in. */
  readonly conversion?: { readonly delegate?: string | undefined } | undefined;
}

const { QuestionQuestionToken, BarBarToken, ExclamationEqualsToken, ExclamationEqualsEqualsToken } = ts.SyntaxKind;

export function simpleValue(
  checker: ts.TypeChecker,
  locals: Locals,
  { value, test, otherwise }: Pick<FieldValue, "value" | "test" | "otherwise">,
): SimpleValue | undefined {
  const node: ts.Expression = bare(locals.inlined(value));
  if (test !== undefined)
    return guarded(checker, locals, bare(test), simpleValue(checker, locals, { value }), otherwise);
  const read: Read | undefined = locals.readOf(node);
  if (read !== undefined) return { read, node };
  if (ts.isConditionalExpression(node))
    return simpleValue(checker, locals, { value: node.whenTrue, test: node.condition, otherwise: node.whenFalse });
  if (ts.isCallExpression(node)) return converted(checker, locals, node);
  if (!ts.isBinaryExpression(node)) return undefined;
  const inner: SimpleValue | undefined = simpleValue(checker, locals, { value: node.left });
  if (node.operatorToken.kind === QuestionQuestionToken) return withFallback(inner, node.right);
  return node.operatorToken.kind === BarBarToken ? whenFalsy(checker, withFallback(inner, node.right)) : undefined;
}

function withFallback(inner: SimpleValue | undefined, constant: ts.Expression | undefined): SimpleValue | undefined {
  const fallback: string | undefined = constant && jsonOf(constant);
  return inner && inner.fallback === undefined && fallback !== undefined ? { ...inner, fallback } : undefined;
}

/** `||` is a default for objects, and `omitempty` for text. For numbers it also replaces `NaN`, which no tag does. */
function whenFalsy(checker: ts.TypeChecker, value: SimpleValue | undefined): SimpleValue | undefined {
  const type: ts.Type | undefined = value && checker.getTypeAtLocation(value.node);
  const { NumberLike, BigIntLike, String, BooleanLike } = ts.TypeFlags;
  if (value === undefined || type === undefined || isAnything(type) || hasFlag(type, NumberLike | BigIntLike))
    return undefined;
  const empties: string[] = [
    ...(hasFlag(type, String) ? ['""'] : []),
    ...(hasFlag(type, BooleanLike) ? ["false"] : []),
  ];
  return { ...value, omitsEmpty: empties.some((empty) => empty !== value.fallback || value.conversion !== undefined) };
}

/** A test of the very path that is read says only what an absent value becomes. */
function guarded(
  checker: ts.TypeChecker,
  locals: Locals,
  test: ts.Expression,
  inner: SimpleValue | undefined,
  otherwise: ts.Expression | undefined,
): SimpleValue | undefined {
  const isRead = (node: ts.Expression): boolean => {
    const read: Read | undefined = locals.readOf(node);
    return read !== undefined && read.source === inner?.read.source && read.keys.join() === inner.read.keys.join();
  };
  if (isRead(test)) return whenFalsy(checker, withFallback(inner, otherwise));
  if (!ts.isBinaryExpression(test) || !isRead(test.left)) return undefined;
  const { kind } = test.operatorToken;
  if (kind === ExclamationEqualsToken && (isUndefinedValue(test.right) || jsonOf(test.right) === "null"))
    return withFallback(inner, otherwise);
  const isKept: boolean = otherwise === undefined || isUndefinedValue(otherwise);
  return kind === ExclamationEqualsEqualsToken && isUndefinedValue(test.right) && isKept ? inner : undefined;
}

/** `path.toISOString()`, `convert(path)` and `path.map(convert)`. */
function converted(checker: ts.TypeChecker, locals: Locals, call: ts.CallExpression): SimpleValue | undefined {
  const access = accessOf(call.expression);
  const owner: Read | undefined = access && locals.readOf(access.owner);
  const [argument, another] = call.arguments;
  if (access && owner && access.key === "toISOString") return { read: owner, node: access.owner, conversion: {} };
  if (argument === undefined || another !== undefined) return undefined;
  const isList: boolean = access?.key === "map" && owner !== undefined;
  const node: ts.Expression = isList && access ? access.owner : argument;
  const callee: ts.Expression | undefined = isList ? itemFunction(locals, argument) : call.expression;
  const declaration: ts.Declaration | undefined = callee && declarationAt(checker, callee);
  const read: Read | undefined = locals.readOf(node);
  return read && declaration && { read, node, conversion: { delegate: declarationId(declaration) } };
}

/** Returns the `convert` of `(item) => convert(item)`. */
function itemFunction(locals: Locals, node: ts.Expression): ts.Expression | undefined {
  if (!isFunctionValue(node)) return node;
  const [result] = ts.isBlock(node.body) && node.body.statements.length > 1 ? [] : resultsOf(node);
  if (result === undefined || !ts.isCallExpression(result) || result.arguments.length !== 1) return undefined;
  return result.arguments.every((argument) => locals.localAt(argument) === node.parameters[0])
    ? result.expression
    : undefined;
}
