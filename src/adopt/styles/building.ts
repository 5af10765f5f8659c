// Translates one building of a function into a mapper, and replaces it with a call of the converter.
import { ts } from "../../compiler/compiler.js";
import { nodesIn } from "../../compiler/types.js";
import { groupBy, isDefined } from "../../support/collections.js";
import { type AdoptedField, isWritten, type Rung, type Translation } from "../candidate.js";
import { type Building, expressionsOf, type FieldValue } from "../code/builds.js";
import { callEdits, returnEdits, spreadEdits, withNeedlessWrappers } from "../code/call-site.js";
import type { Locals, Moved, Read, Variable } from "../code/locals.js";
import { isNamesake, needsKeeping, needsNoRebuilding, type SourcedField, SourceMatching } from "../code/matching.js";
import { type SimpleValue, simpleValue } from "../code/simple-value.js";
import { type CodeContext, sourcesOf, type SourceVariable, sourceVariable } from "../code/sources.js";
import { type FunctionNode, holds, jsonOf } from "../code/syntax.js";
import { type BuiltTarget, keyInMapper, mentionsTypeParameter, targetOf } from "../code/targets.js";
import type { MapperNames } from "../names.js";
import { type Edit } from "../text/edits.js";
import { indented } from "../text/style.js";
import { hasFlag, isAnything } from "../text/type-text.js";

export interface FunctionContext extends CodeContext {
  readonly fn: FunctionNode;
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

/** Whether the value comes from a source field of the field's own name, and can move into a mapper. */
export function hasNamesake({ locals }: FunctionContext, value: FieldValue, sources: readonly Variable[]): boolean {
  const isOwn = ({ source, keys }: Read): boolean =>
    sources.includes(source) &&
    (keys.length === 0 && sources.length > 1 ? [[locals.nameOf(source)]] : [keys, ...keys.map((key) => [key])]).some(
      (own) => isNamesake(value.name, own),
    );
  return (
    expressionsOf(value).some((part) => locals.readsIn(part).some(isOwn)) &&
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
  const simple = values.map((value): [SourcedField, SimpleValue] | undefined => {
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
    const known: [SourcedField, SimpleValue] | undefined = simple[at];
    // Where the test fails, the old code writes no key.
    const isConditional: boolean = test !== undefined && value.otherwise === undefined;
    const tags: Rung[] = known ? matching.rungs(known[0], { ...known[1], isConditional }, wanted) : [];
    const isChained: boolean = tags.length > 0 && nodesIn(value.value).some(ts.isOptionalChain);
    keepsAbsent ||= test !== undefined || needsKeeping(given, wanted) || isChained || known?.[1].fallback !== undefined;

    const moved: Moved | undefined = locals.move(movedParts(locals, value), variables);
    const annotation: string = parameter && wanted ? writer.text(wanted) : writer.member(target.text, name);
    const write = (result?: string): Rung[] =>
      moved
        ? [
            {
              kind: "function",
              text: functionText(context, value, moved, sources, result),
              tag: isConditional ? ",optional" : undefined,
            },
          ]
        : [];
    const isOnlyValue: boolean =
      wanted !== undefined &&
      wanted.isLiteral() &&
      test === undefined &&
      !sources.some(({ type }) => type.getProperties().some((field) => isNamesake(name, [field.name]))) &&
      jsonOf(value.value) === JSON.stringify(wanted.value);
    const isPlain: boolean = needsNoRebuilding(given, wanted) || (matching.isUntyped && isAnything(given));
    const mayBeAbsent: boolean = isConditional && !(wanted && hasFlag(wanted, ts.TypeFlags.Undefined));
    const rungs: Rung[] = [
      ...(isOnlyValue && !matching.isUntyped
        ? [{ kind: "tag", path: [], isAutomatic: true, suffix: "" } as const]
        : []),
      ...tags,
      ...(isPlain ? write() : []),
      ...(isGeneric ? [] : write(mayBeAbsent ? `${annotation} | undefined` : annotation)),
      ...(parameter || (building.instance && holds(node, value.node)) ? [] : [{ kind: "stay" } as const]),
    ];
    const isShared: boolean = values.some((other) => other !== value && other.node === value.node);
    return {
      name,
      key: keyInMapper(target.type, value),
      // A spread that gives several fields stays or moves as a whole.
      rungs:
        isShared && !values.every((other) => other.node !== value.node || locals.move(expressionsOf(other), variables))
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
  const replacement = (): ReturnType<TranslatedBuilding["replacement"]> => {
    const moved: ts.Node[] = movedNodes();
    if (ts.isObjectLiteralExpression(node) && hasRest()) return { moved, edits: spreadEdits(node, moved, call) };
    const replaced: ts.Node = withNeedlessWrappers(node, target.narrowed(fields.filter(isWritten), false).text);
    return {
      moved,
      edits: returnEdits(locals, replaced, moved, call) ?? callEdits(replaced, moved, call, writer.style),
    };
  };
  return { translation, target, sources: variables, replacement };
}

function movedParts(locals: Locals, value: FieldValue): ts.Expression[] {
  return value.test === undefined ? [locals.inlined(value.value)] : expressionsOf(value);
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
