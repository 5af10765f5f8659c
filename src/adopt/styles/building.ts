// Translates one building of a function into a mapper, and replaces it with a call of the converter.
import { ts } from "../../compiler/compiler.js";
import { nodesIn } from "../../compiler/types.js";
import { groupBy, isDefined } from "../../support/collections.js";
import { type AdoptedField, isWritten, type Rung, type Translation } from "../candidate.js";
import type { Building, FieldValue } from "../code/builds.js";
import type { Locals, Moved, Read, Variable } from "../code/locals.js";
import {
  isNamesake,
  type MatchedSource,
  needsKeeping,
  needsNoRebuilding,
  type Pair,
  SourceMatching,
} from "../code/matching.js";
import { type SimpleValue, simpleValue } from "../code/simple-value.js";
import { bare, type FunctionNode, holds, jsonOf } from "../code/syntax.js";
import { type BuiltTarget, mentionsTypeParameter, targetOf } from "../code/targets.js";
import type { MapperNames } from "../names.js";
import { type Edit, extentOf, replacing } from "../text/edits.js";
import { indented } from "../text/style.js";
import { hasFlag, isAnything, isOpenData, isPrimitive, type TypeWriter } from "../text/type-text.js";

export interface FunctionContext {
  readonly checker: ts.TypeChecker;
  readonly writer: TypeWriter;
  readonly fn: FunctionNode;
  readonly locals: Locals;
  readonly isLoose: boolean;
  names(models: readonly [string, string] | undefined): MapperNames;
  typeName(): string;
}

export interface TranslatedBuilding {
  readonly translation: Translation;
  readonly target: BuiltTarget;
  readonly sources: readonly Variable[];
  /** The old code that the converter takes over, and the edits that put its call there. */
  replacement(): { readonly moved: readonly ts.Node[]; readonly edits: readonly Edit[] };
}

interface SourceVariable extends MatchedSource {
  readonly variable: Variable;
  readonly typeText: string;
  readonly argument: string;
}

/** Returns the variables that the fields read and that can be handed to a converter, in the order of their declaration. */
export function sourcesOf({ checker, locals }: FunctionContext, { node, values }: Building): Variable[] {
  const readsOf = (value: FieldValue): Variable[] => [
    ...new Set(partsOf(value).flatMap((part) => locals.readsIn(part).map(({ source }) => source))),
  ];
  const isPlain = (source: Variable): number =>
    values.filter((value) =>
      [simpleValue(checker, locals, value)?.read].some((read) => read?.source === source && read.keys.length > 0),
    ).length;
  const usable = [...groupBy(values.flatMap(readsOf), (source) => source).keys()].filter((source): boolean => {
    if (source.end > node.pos || !holds(ts.isParameter(source) ? source.parent : source.parent.parent.parent, node))
      return false;
    if (checker.getTypeAtLocation(source).getNonNullableType().getCallSignatures().length > 0) return false;
    if (!ts.isParameter(source)) return ts.isIdentifier(source.name) && isPlain(source) > (source.initializer ? 1 : 0);
    const isTakenApart = (part: ts.Node): boolean =>
      ts.isArrayBindingPattern(part) || (ts.isBindingElement(part) && !!part.dotDotDotToken);
    return !source.dotDotDotToken && !nodesIn(source.name).some(isTakenApart);
  });
  // A variable that only feeds another one is not needed beside that.
  const isFeeder = (source: Variable): boolean =>
    usable.length > 1 && !values.some((value) => locals.move(partsOf(value), usable)?.sources.has(source));
  const needed: Variable[] = usable.filter((source) => !isFeeder(source));
  const main: Variable[] = needed.toSorted((a, b) => isPlain(b) - isPlain(a)).slice(0, 1);
  return needed.some((source) => isOpenData(checker.getTypeAtLocation(source)))
    ? main
    : needed.toSorted((a, b) => a.pos - b.pos);
}

/** Whether the value comes from a source field of the field's own name, and can move into a mapper. */
export function hasNamesake({ locals }: FunctionContext, value: FieldValue, sources: readonly Variable[]): boolean {
  const isOwn = ({ source, keys }: Read): boolean =>
    sources.includes(source) &&
    (keys.length === 0 && sources.length > 1 ? [[locals.nameOf(source)]] : [keys, ...keys.map((key) => [key])]).some(
      (own) => isNamesake(value.name, own),
    );
  return (
    partsOf(value).some((part) => locals.readsIn(part).some(isOwn)) &&
    locals.move(movedParts(locals, value), sources) !== undefined
  );
}

export function translateBuilding(context: FunctionContext, building: Building): TranslatedBuilding {
  const { checker, writer, locals, fn } = context;
  const { node, values } = building;
  const variables: Variable[] = sourcesOf(context, building);
  const sources: SourceVariable[] = variables.map((variable) =>
    sourceVariable(context, variable, building, variables.length > 1),
  );
  const target: BuiltTarget = targetOf(checker, writer, building, context.typeName);
  const isGeneric: boolean = [target, ...sources].some(({ type }) => mentionsTypeParameter(checker, type));
  const simple = values.map((value): [Pair, SimpleValue] | undefined => {
    const own: SimpleValue | undefined = simpleValue(checker, locals, value);
    const source: SourceVariable | undefined = sources.find(({ variable }) => variable === own?.read.source);
    return own && source && [{ name: value.name, source, keys: own.read.keys }, own];
  });
  const matching: SourceMatching = new SourceMatching(
    checker,
    sources,
    simple.filter(isDefined).map(([pair]) => pair),
  );
  let keepsAbsent: boolean = context.isLoose;

  const fields = values.map((value, at): AdoptedField => {
    const { name, parameter, test } = value;
    const member: ts.Symbol | undefined = parameter ?? target.type.getProperty(name);
    const wanted: ts.Type | undefined = member && checker.getTypeOfSymbol(member);
    const given: ts.Type = checker.getTypeAtLocation(value.value);
    const known: [Pair, SimpleValue] | undefined = simple[at];
    const tags: Rung[] = known ? matching.rungs(...known, wanted) : [];
    const isChained: boolean = tags.length > 0 && nodesIn(value.value).some(ts.isOptionalChain);
    keepsAbsent ||= test !== undefined || needsKeeping(given, wanted) || isChained || known?.[1].fallback !== undefined;

    const moved: Moved | undefined = locals.move(movedParts(locals, value), variables);
    const annotation: string = parameter && wanted ? writer.text(wanted) : writer.member(target.text, name);
    const write = (result?: string): Rung[] =>
      moved ? [{ kind: "function", text: functionText(context, value, moved, sources, result) }] : [];
    const isOnlyValue: boolean =
      wanted !== undefined &&
      wanted.isLiteral() &&
      test === undefined &&
      jsonOf(value.value) === JSON.stringify(wanted.value);
    const isPlain: boolean = needsNoRebuilding(given, wanted) || (matching.isUntyped && isAnything(given));
    const mayBeAbsent: boolean =
      test !== undefined && value.otherwise === undefined && !(wanted && hasFlag(wanted, ts.TypeFlags.Undefined));
    const rungs: Rung[] = [
      ...(isOnlyValue && !matching.isUntyped
        ? [{ kind: "tag", path: [], isAutomatic: true, suffix: "" } as const]
        : []),
      ...tags,
      ...(isPlain ? write() : []),
      ...(isGeneric ? [] : write(mayBeAbsent ? `${annotation} | undefined` : annotation)),
      ...(parameter ? [] : [{ kind: "stay" } as const]),
    ];
    const isShared: boolean = values.some((other) => other !== value && other.node === value.node);
    return {
      name,
      key: parameter && !target.type.getProperty(name) ? `constructor.${name}` : name,
      // A spread that gives several fields stays or moves as a whole.
      rungs:
        isShared && !values.every((other) => other.node !== value.node || locals.move(partsOf(other), variables))
          ? [{ kind: "stay" }]
          : rungs,
      rung: 0,
      hasNamesake: hasNamesake(context, value, variables),
      comments: value.comments,
    };
  });

  const [only, another] = sources;
  const isSimple: boolean = another === undefined && !isGeneric;
  const plainName = (type: ts.Type, text: string): boolean => (type.aliasSymbol ?? type.getSymbol())?.name === text;
  const movedNodes = (): ts.Node[] =>
    [...groupBy(values.keys(), (at) => values[at]?.node)].flatMap(([own, all]) =>
      own && all.every((at) => fields[at] && isWritten(fields[at])) ? own : [],
    );
  const hasRest = (): boolean =>
    ts.isObjectLiteralExpression(node) && node.properties.some((one) => !movedNodes().includes(one));
  const isWhole: boolean = target.narrowed(fields.filter(isWritten), hasRest()).text === target.text;
  const names: MapperNames = context.names(
    only && isSimple && isWhole && plainName(only.type, only.typeText) && plainName(target.type, target.text)
      ? [only.typeText, target.text]
      : undefined,
  );
  const translation: Translation = {
    ...names,
    get isNamedByDefault(): boolean {
      return names.isNamedByDefault && target.narrowed(fields.filter(isWritten), hasRest()).text === target.text;
    },
    fields,
    keys: matching.keys,
    trusts: matching.isUntyped,
    construct: target.construct,
    envelope: matching.envelope,
    keepsAbsent,
    declarations: target.declarations,
    models: (written) => {
      const { text, leftOut } = target.narrowed(written, hasRest());
      const generics: string = isGeneric ? `<${fn.typeParameters?.map((one) => one.getText()).join(", ")}>` : "";
      const signature: string = `${generics}(${sources.map(({ name, typeText }) => `${name}: ${typeText}`).join(", ")}) => ${text}`;
      return { types: only && isSimple ? [only.typeText, text] : [signature], leftOut };
    },
  };
  const call: string = `${names.converterName}(${sources.map(({ argument }) => argument).join(", ")})`;
  const replacement = (): ReturnType<TranslatedBuilding["replacement"]> => ({
    moved: movedNodes(),
    edits: callEdits(node, movedNodes(), hasRest(), call),
  });
  return { translation, target, sources: variables, replacement };
}

/** The converter takes the value as the guards before the building have narrowed it. */
function sourceVariable(
  { checker, writer, locals }: FunctionContext,
  variable: Variable,
  { node }: Building,
  isOneOfSeveral: boolean,
): SourceVariable {
  const name: string = locals.nameOf(variable);
  const declared: ts.Type = checker.getTypeAtLocation(variable.name);
  const narrowed: ts.Type[] = locals
    .referencesTo(variable)
    .filter((one) => holds(node, one) || one.pos > node.pos)
    .map((one) => checker.getTypeAtLocation(one));
  const widest: ts.Type =
    narrowed.find((type) => narrowed.every((other) => checker.isTypeAssignableTo(other, type))) ??
    (narrowed.length > 0 ? declared : declared.getNonNullableType());
  const written: ts.Type | undefined = variable.type && checker.getTypeFromTypeNode(variable.type);
  const type: ts.Type = isAnything(declared) ? declared : widest;
  const textOf = (own: ts.Type): string =>
    own === written && variable.type ? variable.type.getText().replace(/\s*\n\s*/g, " ") : writer.text(own);
  const isAbsent: boolean =
    hasFlag(type, ts.TypeFlags.Null | ts.TypeFlags.Undefined) && !isOneOfSeveral && !isPrimitive(type);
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

function partsOf({ value, test, otherwise }: FieldValue): ts.Expression[] {
  return [value, test, otherwise].filter(isDefined);
}

function movedParts(locals: Locals, value: FieldValue): ts.Expression[] {
  return value.test === undefined ? [locals.inlined(value.value)] : partsOf(value);
}

function functionText(
  { writer: { style }, locals }: FunctionContext,
  value: FieldValue,
  moved: Moved,
  sources: readonly SourceVariable[],
  result: string | undefined,
): string {
  const [text = "", test, otherwise = "undefined"] = moved.texts;
  const isTight: boolean = value.test === undefined || !ts.isConditionalExpression(value.test);
  const body: string = test === undefined ? text : `${isTight ? test : `(${test})`} ? ${text} : ${otherwise}`;
  const used: readonly SourceVariable[] = sources.slice(
    0,
    sources.findLastIndex(({ variable }) => moved.sources.has(variable)) + 1,
  );
  const parameters: string = used
    .map(({ name, variable }) => (moved.sources.has(variable) ? name : `_${name}`))
    .join(", ");
  const head: string = `(${parameters})${result === undefined ? "" : `: ${result}`} =>`;
  if (moved.prelude.length > 0)
    return `${head} {\n${indented([...moved.prelude, `return ${body};`].join("\n"), style.indent)}\n}`;
  if (test === undefined && locals.inlined(value.value).getFirstToken()?.kind === ts.SyntaxKind.OpenBraceToken)
    return `${head} (${body})`;
  const [firstLine = ""] = body.split("\n");
  const isBlock: boolean = /[({[]$/.test(firstLine) || !body.includes("\n");
  const fits: boolean = 2 * style.indent.length + value.name.length + head.length + firstLine.length + 4 <= style.width;
  return fits && isBlock ? `${head} ${body}` : `${head}\n${indented(body, style.indent)}`;
}

function callEdits(node: Building["node"], moved: readonly ts.Node[], hasRest: boolean, call: string): Edit[] {
  const removal = (one: ts.Node): Edit => ({ ...extentOf(one), text: "" });
  const statements: Edit[] = moved.filter(ts.isStatement).map(removal);
  if (!hasRest || !ts.isObjectLiteralExpression(node)) {
    const isEnclosed: boolean = ts.isParenthesizedExpression(node.parent) && bare(node.parent) === node;
    return [replacing(isEnclosed ? node.parent : node, call), ...statements];
  }
  const [first, ...others] = node.properties.filter((one) => moved.includes(one));
  if (first === undefined)
    return [{ start: node.getStart() + 1, end: node.getStart() + 1, text: ` ...${call},` }, ...statements];
  const { start, end } = extentOf(first);
  const space: string = /^\s*/.exec(node.getSourceFile().text.slice(start))?.[0] ?? " ";
  return [{ start, end, text: `${space}...${call},` }, ...others.map(removal), ...statements];
}
