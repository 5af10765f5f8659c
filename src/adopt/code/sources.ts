// Chooses the variables that a building's converter takes.
import { ts } from "../../compiler/compiler.js";
import { nodesIn } from "../../compiler/types.js";
import { hasFlag, isAnything, isOpenData, isPrimitive, type TypeWriter } from "../text/type-text.js";
import { type Building, expressionsOf, type FieldValue } from "./builds.js";
import type { Locals, Variable } from "./locals.js";
import type { MatchedSource } from "./matching.js";
import { simpleValue } from "./simple-value.js";
import { holds } from "./syntax.js";

export interface CodeContext {
  readonly checker: ts.TypeChecker;
  readonly writer: TypeWriter;
  readonly locals: Locals;
}

export interface SourceVariable extends MatchedSource {
  readonly variable: Variable;
  readonly typeText: string;
  readonly argument: string;
}

/** Returns the variables that the fields read and that can be handed to a converter, in the order of their declaration. */
export function sourcesOf({ checker, locals }: CodeContext, { node, values }: Building): Variable[] {
  const readsOf = (value: FieldValue): Variable[] => [
    ...new Set(expressionsOf(value).flatMap((part) => locals.readsIn(part).map(({ source }) => source))),
  ];
  const isPlain = (source: Variable): number =>
    values.filter((value) =>
      [simpleValue(checker, locals, value)?.read].some((read) => read?.source === source && read.keys.length > 0),
    ).length;
  const usable = [...new Set(values.flatMap(readsOf))].filter((source): boolean => {
    if (source.end > node.pos || !holds(scopeOf(source), node)) return false;
    if (checker.getTypeAtLocation(source).getNonNullableType().getCallSignatures().length > 0) return false;
    if (!ts.isParameter(source)) return ts.isIdentifier(source.name) && isPlain(source) > (source.initializer ? 1 : 0);
    const isTakenApart = (part: ts.Node): boolean =>
      ts.isArrayBindingPattern(part) || (ts.isBindingElement(part) && !!part.dotDotDotToken);
    return !source.dotDotDotToken && !nodesIn(source.name).some(isTakenApart);
  });
  // A variable that only feeds another one is not needed beside that.
  const isFeeder = (source: Variable): boolean =>
    usable.length > 1 && !values.some((value) => locals.move(expressionsOf(value), usable)?.sources.has(source));
  const needed: Variable[] = usable.filter((source) => !isFeeder(source));
  const main: Variable[] = needed.toSorted((a, b) => isPlain(b) - isPlain(a)).slice(0, 1);
  return needed.some((source) => isOpenData(checker.getTypeAtLocation(source)))
    ? main
    : needed.toSorted((a, b) => a.pos - b.pos);
}

/** The function, the block or the loop in which the variable exists. */
function scopeOf(variable: Variable): ts.Node {
  if (!ts.isVariableDeclarationList(variable.parent)) return variable.parent;
  const owner: ts.Node = variable.parent.parent;
  return ts.isVariableStatement(owner) ? owner.parent : owner;
}

/** The converter takes the value as the guards before the building have narrowed it. */
export function sourceVariable(
  { checker, writer, locals }: CodeContext,
  variable: Variable,
  { node, values }: Building,
  isOneOfSeveral: boolean,
): SourceVariable {
  const name: string = locals.nameOf(variable);
  const declared: ts.Type = checker.getTypeAtLocation(variable.name);
  const narrowed: ts.Type[] = locals
    .referencesTo(variable)
    .filter((one) => holds(node, one) || values.some((value) => holds(value.node, one)))
    .map((one) => checker.getTypeAtLocation(one));
  const widest: ts.Type =
    narrowed.find((type) => narrowed.every((other) => checker.isTypeAssignableTo(other, type))) ??
    (narrowed.length > 0 || isOneOfSeveral ? declared : declared.getNonNullableType());
  const written: ts.Type | undefined = variable.type && checker.getTypeFromTypeNode(variable.type);
  const type: ts.Type = isAnything(declared) ? declared : widest;
  const textOf = (own: ts.Type): string =>
    own === written && variable.type
      ? variable.type
          .getText()
          .replace(/\s*\n\s*/g, " ")
          .replace(/^[|&] /, "")
      : (writer.variant(declared, own) ?? writer.spelled(own));
  const isAbsent: boolean =
    hasFlag(type, ts.TypeFlags.Null | ts.TypeFlags.Undefined) && !isOneOfSeveral && !isPrimitive(type);
  // A converter would tell the members apart, and throw on an unknown one, where the old code reads what they share.
  const isUndivided: boolean =
    type.isUnion() &&
    !isPrimitive(type) &&
    !hasFlag(type, ts.TypeFlags.Null | ts.TypeFlags.Undefined) &&
    type.types.every((member) => member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
  const keys: string[] = isUndivided ? type.getProperties().map((field) => field.name) : [];
  if (isUndivided && !isOneOfSeveral)
    return { variable, name, type, typeText: writer.part(textOf(type), keys, keys), argument: name };
  if (!isAbsent) return { variable, name, type, typeText: textOf(type), argument: name };
  // The old code reads such a value with `?.`, and still builds its result.
  return {
    variable,
    name,
    type: type.getNonNullableType(),
    typeText: `Partial<${textOf(type.getNonNullableType())}>`,
    argument: `${name} ?? {}`,
  };
}
