// The style of @automapper. Its mappers go to a file beside the profile, so that the profile can be deleted.
import { type Callable, type Inputs, inputsFor } from "../../../compare/comparer.js";
import { ts } from "../../../compiler/compiler.js";
import { nodesIn, placeOfNode } from "../../../compiler/types.js";
import { pascalCase } from "../../../model/words.js";
import { cached, groupBy, isDefined } from "../../../support/collections.js";
import { textOfFile } from "../../../support/text-file.js";
import {
  type AdoptionPlan,
  type Candidate,
  faultReason,
  type FileChange,
  guarded,
  isWritten,
  left,
  NO_MATCH,
  type Translation,
} from "../../candidate.js";
import { declarationId, holds, keyName } from "../../code/syntax.js";
import { type BuiltTarget, classTarget, plainTarget } from "../../code/targets.js";
import type { MapperNames, NameGiver } from "../../names.js";
import type { Edit } from "../../text/edits.js";
import { isMemberName, usedNames } from "../../text/imports.js";
import { keyText, stringLiteral, styleOf } from "../../text/style.js";
import { isAnything, isOptionalMember, TypeWriter } from "../../text/type-text.js";
import type { Workspace } from "../../workspace.js";
import { borrowing } from "./borrowing.js";
import { converterCall, libraryName, type MapCall, pairOf, type Uses, usesIn } from "./calls.js";
import { type CalledMap, fieldsOfMap, type MapFields } from "./fields.js";
import { harnessFor } from "./harness.js";
import { createdMap, type CreatedMap, extendedPair, type Member, membersOfMap } from "./members.js";
import { usesTransformer } from "./setup.js";

/** A map whose members could be read. */
interface ReadMap extends CalledMap {
  readonly names: MapperNames;
  readonly members: readonly Member[];
  readonly writer: TypeWriter;
  readonly sourceText: string;
  readonly target: BuiltTarget;
}

/** `files` are all that may use the library, and `wanted` those whose profiles are adopted. Tests keep their calls. */
export function profileCandidates(
  workspace: Workspace,
  files: readonly ts.SourceFile[],
  wanted: ReadonlySet<string>,
  isTest: (file: string) => boolean,
  giver: NameGiver,
): Candidate[] {
  const { checker } = workspace;
  const all: Uses = usesIn(checker, files);
  const isLive = (node: ts.Node): boolean => !isTest(node.getSourceFile().fileName);
  const uses: Uses = { ...all, settings: all.settings.filter(isLive), metadata: all.metadata.filter(isLive) };
  const maps: CreatedMap[] = uses.maps.filter(isLive).map((node) => createdMap(checker, node, uses));
  const own: CreatedMap[] = maps.filter((map) => wanted.has(fileOf(map)) && !isAdopted(map));
  const taken: Set<string> = new Set(
    uses.calls
      .flatMap(({ node }) => node.getSourceFile())
      .filter((one, at, list) => list.indexOf(one) === at)
      .flatMap((file) => [...usedNames(file)]),
  );
  const reasons: Map<CreatedMap, string> = new Map();
  const writers: Map<ts.SourceFile, TypeWriter> = new Map();

  const read = own.flatMap((map): ReadMap[] => {
    const members: Member[] | string = obstacleTo(map, maps) ?? orReason(() => membersOfMap(checker, map, maps, uses));
    if (typeof members === "string") return (reasons.set(map, members), []);
    const file: ts.SourceFile = map.node.getSourceFile();
    const writer: TypeWriter = cached(writers, file, () => new TypeWriter(checker, file, styleOf(file.text)));
    const [sourceText = "", text = ""] = [map.from, map.to].map(
      (type, at) => map.node.typeArguments?.[at]?.getText() ?? writer.text(type),
    );
    const target: BuiltTarget = map.isClassMap
      ? classTarget(map.to, text, [])
      : nestingTarget(writer, plainTarget(writer, map.to, text, []));
    const isFilled = ({ name }: ts.Symbol): boolean =>
      members.some((one) => one.name === name && one.kind !== "ignore");
    const isPart: boolean =
      !map.isClassMap &&
      (members.some(({ name }) => name.includes(".")) ||
        map.to.getProperties().some((one) => !isOptionalMember(one) && !isFilled(one)));
    const names: MapperNames = {
      ...giver.names(stemOf(map), undefined, (name) => taken.has(name)),
      isNamedByDefault: false,
    };
    return [
      {
        id: declarationId(map.node),
        converterName: names.converterName,
        isPart,
        map,
        names,
        members,
        writer,
        sourceText,
        target,
      },
    ];
  });
  const translated: Map<CreatedMap, [ReadMap, MapFields]> = new Map();
  for (const one of read) {
    const { map, writer, target, members } = one;
    const fields = orReason(() =>
      fieldsOfMap({ checker, writer, map, targetText: target.text, calls: uses.calls, callees: read }, members),
    );
    if (typeof fields === "string") reasons.set(map, fields);
    else translated.set(map, [one, fields]);
  }

  const needs: Map<CreatedMap, CreatedMap[]> = new Map(
    maps.map((map) => [
      map,
      [...mentionedBy(checker, map, maps, uses), ...(translated.get(map)?.[1].used.map((one) => one.map) ?? [])],
    ]),
  );
  const olds: Map<CreatedMap, Callable> = harnessFor(checker, maps, uses, (map) => needs.get(map) ?? []);
  const outside: MapCall[] = uses.calls.filter(({ node }) => !maps.some((map) => holds(map.node, node)));
  const isReplaced = (call: MapCall): boolean => call.isPlain && isLive(call.node);
  const isUnused = (map: CreatedMap, adopted: ReadonlySet<string>, within: readonly CreatedMap[] = []): boolean =>
    adopted.has(declarationId(map.node)) &&
    outside.every((call) => call.pair !== undefined && (call.pair !== map.pair || isReplaced(call))) &&
    maps.every(
      (other) =>
        !needs.get(other)?.includes(map) || within.includes(other) || isUnused(other, adopted, [...within, map]),
    );

  return own.map((map): Candidate => {
    const { node } = map;
    const found: Candidate = {
      id: declarationId(node),
      name: labelsOf(map).join(" -> "),
      file: fileOf(map),
      line: placeOfNode(node).line ?? 1,
      lineCount: node.getText().split("\n").length,
      workspace,
      profile: profileOf(node),
    };
    const [one, fields] = translated.get(map) ?? [];
    const old: Callable | undefined = olds.get(map);
    if (one === undefined || fields === undefined || old === undefined)
      return { ...found, outcome: left("form", reasons.get(map) ?? "") };
    if (!fields.fields.some(({ hasNamesake }) => hasNamesake)) return { ...found, outcome: NO_MATCH };
    const calls: MapCall[] = outside.filter((call) => call.pair === map.pair && isReplaced(call));
    const isUnusedAfter = (adopted: ReadonlySet<string>): boolean => isUnused(map, adopted);
    return { ...found, ...guarded(() => ({ plan: { ...planOf(workspace, one, fields, old, calls), isUnusedAfter } })) };
  });
}

function orReason<T>(translate: () => T): T | string {
  try {
    return translate();
  } catch (error: unknown) {
    return faultReason(error);
  }
}

function planOf(
  workspace: Workspace,
  one: ReadMap,
  { fields, matching, used, context }: MapFields,
  old: Callable,
  calls: readonly MapCall[],
): AdoptionPlan {
  const { checker } = workspace;
  const { map, names, target, sourceText, writer, members } = one;
  const home: string = homeOf(map);
  const translation: Translation = {
    ...names,
    fields,
    keys: matching.keys,
    trusts: matching.isUntyped,
    envelope: matching.envelope,
    // The library hands on every absent value, a null source too.
    keepsAbsent: true,
    declarations: [],
    models: (written) => {
      const { text, leftOut } = target.narrowed(written, false);
      return { types: [sourceText, text], leftOut };
    },
  };
  const code: ts.Node[] = [
    ...members.flatMap((member) => ("argument" in member ? [member.argument, ...(member.condition ?? [])] : [])),
    ...(map.node.typeArguments ?? map.node.arguments.slice(1, 3)),
  ];
  const borrowed: FileChange[] = code
    .flatMap(nodesIn)
    .flatMap((node) => (ts.isIdentifier(node) && !isMemberName(node) ? borrowing(workspace, node, home) : []));
  const parameters = [map.from, context].filter(isDefined).map((type) => ({ type, optional: false }));
  const usual: Inputs = inputsFor(checker, parameters, code, map.to);
  // The library judges a whole list by its first item, and never hands a member an absent context.
  const inputs: Inputs = {
    ...usual,
    hasSoundLists: true,
    parameters: usual.parameters.map((own, at) => (at === 0 ? own : { ...own, mayBeAbsent: false })),
  };
  return {
    translations: [translation],
    trial: { old, inputs },
    home: { file: home, at: textOfFile(home)?.length ?? 0 },
    calls: used.map(({ id }) => id),
    needsCallees: true,
    isBare: true,
    changes: (): FileChange[] => {
      const isPart: boolean = target.narrowed(fields.filter(isWritten), false).leftOut.length === 0 && one.isPart;
      const callers = [...groupBy(calls, ({ node }) => node.getSourceFile().fileName)].map(
        ([file, own]): FileChange => {
          const edits: Edit[] = own.flatMap((call) =>
            converterCall(context ? call : { ...call, context: undefined }, names.converterName, isPart),
          );
          return { file, edits, imports: [], converters: [names.converterName] };
        },
      );
      return [
        { file: home, edits: [], imports: writer.imports, converters: used.map(({ converterName }) => converterName) },
        ...borrowed,
        ...callers,
      ];
    },
  };
}

/** For `(to) => to.owner.name`, the library makes a plain `owner` that has only the selected fields. */
function nestingTarget(writer: TypeWriter, whole: BuiltTarget): BuiltTarget {
  const narrowed: BuiltTarget["narrowed"] = (written, hasRest) => {
    const nested = groupBy(
      written.map(({ name }) => name.split(".")).filter((keys) => keys.length > 1),
      ([head = ""]) => head,
    );
    const own = whole.narrowed(
      written.filter(({ name }) => !name.includes(".")),
      hasRest || nested.size > 0,
    );
    const parts: string[] = [...nested].map(([head, paths]) => {
      const keys: string = paths.map(([, key = ""]) => stringLiteral(key, writer.style)).join(" | ");
      return `{ ${keyText(head, writer.style)}: Pick<NonNullable<${writer.member(whole.text, head)}>, ${keys}> }`;
    });
    return { ...own, text: [own.text, ...parts].join(" & ") };
  };
  return { ...whole, narrowed };
}

function obstacleTo(map: CreatedMap, maps: readonly CreatedMap[]): string | undefined {
  if (map.pair === undefined) return "its pair is not written out";
  if (isAnything(map.to)) return "it has no type arguments that say what it converts";
  if (maps.some((other) => other !== map && other.pair === map.pair)) return "another createMap has the same pair";
  if (map.isClassMap && usesTransformer(fileOf(map)))
    return "the build marks its fields with a plug-in, which a comparison does not run";
  return map.settings.length > 1 ? "the project creates mappers with different settings" : undefined;
}

/** The maps that this one names: in `extend`, in `mapWith`, or in a call. */
function mentionedBy(
  checker: ts.TypeChecker,
  { node }: CreatedMap,
  maps: readonly CreatedMap[],
  { calls }: Uses,
): CreatedMap[] {
  const pairs = nodesIn(node)
    .filter(ts.isCallExpression)
    .map((call): string | undefined => {
      const [name, [first, second]] = [libraryName(checker, call), call.arguments];
      if (name === "extend") return extendedPair(checker, call.arguments);
      if (name === "mapWith") return pairOf(checker, second, first);
      return calls.find((one) => one.node === call)?.pair;
    });
  return maps.filter(({ pair }) => pair !== undefined && pairs.includes(pair));
}

function labelsOf({ node }: CreatedMap): string[] {
  return node.arguments.slice(1, 3).map((one) => keyName(one) ?? one.getText());
}

function stemOf(map: CreatedMap): string {
  return labelsOf(map).map(pascalCase).join("To");
}

function fileOf({ node }: CreatedMap): string {
  return node.getSourceFile().fileName;
}

/** `user.profile.ts` gives `user.mapper.ts`, and `user.mapper.ts` gives `user.mappers.ts`. */
function homeOf(map: CreatedMap): string {
  return fileOf(map).replace(
    /(\.profile|\.mapper)?\.([cm]?)tsx?$/,
    (_, kind, flavour) => `.mapper${kind === ".mapper" ? "s" : ""}.${flavour}ts`,
  );
}

function isAdopted(map: CreatedMap): boolean {
  const text: string | undefined = textOfFile(homeOf(map));
  const names: string[] =
    text === undefined ? [] : [...usedNames(ts.createSourceFile("", text, ts.ScriptTarget.Latest, true))];
  return names.some((name) => name.toLowerCase() === `${stemOf(map)}Mapper`.toLowerCase());
}

function profileOf(node: ts.Node): string | undefined {
  const statement: ts.Node | undefined = ts.findAncestor(
    node,
    ({ parent }) => parent !== undefined && ts.isSourceFile(parent),
  );
  const declaration =
    statement && ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  return ts.getNameOfDeclaration(declaration as ts.Declaration | undefined)?.getText() ?? "its top level";
}
