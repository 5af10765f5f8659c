// Turns each mapper in code into the draft that a config would give.
import { dirname, resolve } from "node:path";
import { ts } from "../compiler/compiler.js";
import { checkerOf } from "../compiler/internals.js";
import type { Checker } from "../compiler/internals.js";
import { nodesIn } from "../compiler/types.js";
import type { MappingDraft, ModelDraft } from "../config/draft.js";
import type { Raw, RawPair, SettingsOrigin } from "../config/raw.js";
import { quoted, refuseSetting } from "../config/raw.js";
import { readKeys } from "../config/values.js";
import type { ConfigEntry, MapperDeclaration, MapperFunction, SideName } from "../model/config.js";
import type { Place } from "../model/diagnostic.js";
import { pathStep, propertyName } from "../model/type-ref.js";
import { mappersIn } from "../read/mappers/find.js";
import type { FoundMapper } from "../read/mappers/find.js";
import { essentialRoots } from "../read/project/essential.js";
import { parseAlone } from "../read/project/outline.js";
import type { Project } from "../read/project/project.js";
import { Survey } from "../read/project/survey.js";
import type { Tsconfig } from "../read/project/tsconfig.js";
import { isDefined } from "../support/collections.js";
import { nearest, respelling, withSuggestion } from "../model/suggest.js";
import type { Known, KnownPair } from "./constants.js";
import { knownValue } from "./constants.js";
import type { Rescan, ScanRecord } from "./reads.js";

/** The keys that an object under `inverse` can have, and the options that they stand for. */
const INVERSE_KEYS: ReadonlyMap<string, string | undefined> = new Map([
  ["name", "inverseName"],
  ["after", "inverseAfter"],
  ["construct", "inverseConstruct"],
  ["onlyFields", "inverseOnlyFields"],
  ["fields", undefined],
]);

/** A key may start with this to name a constructor's parameter, which the editor cannot see in the class. */
const PARAMETER_PREFIX: RegExp = /^constructor\./;

/** One mapper while it is being read. */
interface MapperReading {
  readonly name: string;
  readonly origin: SettingsOrigin;
  readonly functions: MapperFunction[];
}

export function mapperDrafts(
  project: Project,
  paths: readonly string[],
  outer: SettingsOrigin,
  rescan: Rescan | undefined,
): Omit<ScanRecord, "tagged"> {
  const keptIn = (path: string): readonly MappingDraft[] | undefined =>
    rescan?.stale.has(path) ? undefined : rescan?.earlier.mappers.get(path);
  const files = paths.filter((path) => keptIn(path) || needsChecker(parseAlone(path, project.files.text(path) ?? "")));
  if (files[0] === undefined) return { mappers: new Map(), roots: [], essential: new Set() };
  const main: Tsconfig = project.tsconfigs.ownerOf(files[0]);
  const survey: Survey = new Survey(project.files);
  // An alias may be a global.
  const ambient: readonly string[] =
    rescan?.earlier.roots.slice(rescan.earlier.mappers.size) ?? survey.ambient(main.fileNames);
  const roots: string[] = [...files, ...ambient];
  const needed: string[] = roots.filter((file) => !keptIn(file) || rescan?.earlier.essential.has(file));
  const program: ts.Program = project.load(main, needed);
  const draftsIn = (file: string): MappingDraft[] =>
    mappersIn(project, program, file, outer.report).flatMap((found: FoundMapper): MappingDraft | [] => {
      const origin: SettingsOrigin = {
        ...outer,
        syntax: "config",
        isCode: true,
        base: dirname(file),
        place: found.place,
      };
      return draftOf(checkerOf(program), found, file, origin) ?? [];
    });
  return {
    mappers: new Map(files.map((file) => [file, keptIn(file) ?? draftsIn(file)])),
    roots,
    essential: rescan?.earlier.essential ?? essentialRoots(project, roots, new Set(survey.ambient(project.loaded))),
  };
}

/** Whether the file names `Mapper`, or has a top-level value that satisfies what could be an alias of it. */
function needsChecker(file: ts.SourceFile): boolean {
  const mayBeAlias = (value: ts.Expression | undefined): boolean => {
    if (value !== undefined && ts.isParenthesizedExpression(value)) return mayBeAlias(value.expression);
    if (value === undefined || !ts.isSatisfiesExpression(value)) return false;
    const { type } = value;
    return [ts.isTypeReferenceNode, ts.isImportTypeNode, ts.isIntersectionTypeNode, ts.isParenthesizedTypeNode].some(
      (is) => is(type),
    );
  };
  const hasSuchValue = (node: ts.Node): boolean =>
    ts.isVariableStatement(node)
      ? node.declarationList.declarations.some(({ initializer }) => mayBeAlias(initializer))
      : ts.isExportAssignment(node) && mayBeAlias(node.expression);
  return (
    file.statements.some(hasSuchValue) || nodesIn(file).some((node) => ts.isIdentifier(node) && node.text === "Mapper")
  );
}

function draftOf(checker: Checker, found: FoundMapper, file: string, origin: SettingsOrigin): MappingDraft | undefined {
  const { name, exported, place } = found;
  const known: Known = knownValue(checker, found.value);
  if (known.kind !== "map") return refuseUnreadable(known, name, origin);
  const reading: MapperReading = { name, origin, functions: [] };
  const inverse: Known | undefined = known.pairs.get("inverse")?.value;

  const pairs: RawPair[] = [...known.pairs].flatMap(([key, pair]): RawPair[] => {
    if (key === "fields") return [];
    if (key === "inverse" && pair.value.kind === "map") return inverseOptions(reading, pair.value.pairs, pair.place);
    return optionOf(reading, [key], key, pair);
  });
  const draft: MappingDraft = readKeys("mapping", { kind: "map", pairs, place }, origin);
  const [toFields, fromFields] = [
    entriesOfFields(reading, known.pairs.get("fields")?.value, ["fields"]),
    entriesOfFields(reading, inverse?.kind === "map" ? inverse.pairs.get("fields")?.value : undefined, [
      "inverse",
      "fields",
    ]),
  ];
  const modelOf = (side: SideName, fields: readonly ConfigEntry[]): ModelDraft => {
    const own: ModelDraft | undefined = draft[side];
    if (own !== undefined && ("name" in own || "source" in own)) {
      const help: string = "remove it: the models are the type arguments of Mapper<From, To>";
      refuseSetting(origin, own.place, `"${side}" of a mapper cannot name a model or a source`, help);
    }
    return { ...own, name, place, fields: [...(own?.fields ?? []), ...fields] };
  };
  return {
    ...draft,
    from: modelOf("from", fromFields),
    to: modelOf("to", toFields),
    declaration: { file, exported, name, functions: reading.functions, outline: outlineOf(known, []) },
    fallbacks: { recursive: true, exportNested: false, guesses: "error", destination: destinationFor(file) },
    place,
  };
}

function outlineOf(known: Known, outer: readonly string[]): MapperDeclaration["outline"] {
  return [...(known.kind === "map" ? known.pairs : [])].flatMap(([key, { value, spread }]) => {
    const keys: string[] = [...outer, key];
    const kind = value.kind === "map" || value.kind === "list" || value.kind === "text" ? value.kind : "other";
    return [{ keys, kind, spread }, ...outlineOf(value, keys)];
  });
}

/** `user.mapper.ts` gives `user.mapper.gen.ts`. A module format that the extension fixes is kept. */
export function destinationFor(file: string): string {
  return resolve(file.replace(/\.([cm]?)tsx?$/, ".gen.$1ts"));
}

function inverseOptions(reading: MapperReading, pairs: ReadonlyMap<string, KnownPair>, place: Place): RawPair[] {
  const options = [...pairs].flatMap(([key, pair]): RawPair[] => {
    const option: string | undefined = INVERSE_KEYS.get(key);
    if (INVERSE_KEYS.has(key)) return option === undefined ? [] : optionOf(reading, ["inverse", key], option, pair);
    const help: string = withSuggestion(
      key,
      INVERSE_KEYS.keys(),
      "move it up: every other option holds for both directions",
    );
    const remedies = respelling(pair.place, key, nearest(key, INVERSE_KEYS.keys()));
    return refuseSetting(reading.origin, pair.place, `unknown key ${quoted(key)} in "inverse"`, help, remedies) ?? [];
  });
  return [{ key: "inverse", value: { kind: "text", text: "true", place }, place }, ...options];
}

/** A function written in place becomes an option that names it. */
function optionOf(
  reading: MapperReading,
  keys: readonly string[],
  key: string,
  { value, place }: KnownPair,
): RawPair[] {
  if (value.kind === "function" && /^(?:inverse)?(?:after|construct)$/i.test(key)) {
    const { name } = addFunction(reading, keys, key.startsWith("inverse"), place);
    return [{ key, value: { kind: "text", text: name, isInPlace: true, place }, place }];
  }
  const raw: Raw | undefined = rawOf(value, keys.join("."), reading.origin);
  return raw === undefined ? [] : [{ key, value: raw, place }];
}

/** Returns the entries that are tags, and adds those that are functions to the mapper's. */
function entriesOfFields(reading: MapperReading, fields: Known | undefined, keys: readonly string[]): ConfigEntry[] {
  if (fields === undefined || fields.kind === "undefined") return [];
  if (fields.kind !== "map") return refuseUnreadable(fields, keys.join("."), reading.origin) ?? [];
  return [...fields.pairs].flatMap(([key, { value, place }]): ConfigEntry | [] => {
    const entry: ConfigEntry = { name: key.replace(PARAMETER_PREFIX, ""), value: "", inherited: false, place };
    if (value.kind === "text" && value.isString) return { ...entry, value: value.text };
    if (value.kind === "function") addFunction(reading, [...keys, key], keys[0] === "inverse", place, entry);
    else if (value.kind === "map" && value.pairs.has("value")) addTaggedFunction(reading, [...keys, key], value, entry);
    else if (value.kind === "unreadable") refuseUnreadable(value, key, reading.origin);
    else if (value.kind !== "undefined") {
      const help: string = `write a source path or a tag in quotes, or a function; a constant is ${propertyName(key)}: () => value`;
      refuseSetting(reading.origin, value.place, `the entry ${key} of fields is neither a string nor a function`, help);
    }
    return [];
  });
}

/** Reads an entry of the form `{ value: (row) => ..., tag: ",as-is" }`. */
function addTaggedFunction(
  reading: MapperReading,
  keys: readonly string[],
  { pairs, place }: Extract<Known, { kind: "map" }>,
  entry: ConfigEntry,
): void {
  const tag: Known | undefined = pairs.get("tag")?.value;
  const text: string | undefined = tag === undefined ? "" : tag.kind === "text" && tag.isString ? tag.text : undefined;
  if (pairs.get("value")?.value.kind === "function" && text !== undefined && pairs.size === (tag ? 2 : 1)) {
    addFunction(reading, [...keys, "value"], keys[0] === "inverse", place, { ...entry, value: text });
    return;
  }
  const help: string = 'write it as { value: (from) => ..., tag: ",as-is" }';
  refuseSetting(reading.origin, place, `the entry ${entry.name} of fields is not one function and one tag`, help);
}

function addFunction(
  reading: MapperReading,
  keys: readonly string[],
  inverse: boolean,
  place: Place,
  field?: ConfigEntry,
): MapperFunction {
  const added: MapperFunction = { name: reading.name + keys.map(pathStep).join(""), keys, field, inverse, place };
  reading.functions.push(added);
  return added;
}

/** Returns undefined for a value that is left out, or that is reported. */
function rawOf(known: Known, label: string, origin: SettingsOrigin): Raw | undefined {
  const { place } = known;
  switch (known.kind) {
    case "text":
      return { kind: "text", text: known.text, place };
    case "null":
      return { kind: "empty", place };
    case "undefined":
      return undefined;
    case "list":
      return { kind: "list", items: known.items.map((item) => rawOf(item, label, origin)).filter(isDefined), place };
    case "map": {
      const pairs = [...known.pairs].flatMap(([key, pair]): RawPair | [] => {
        const value: Raw | undefined = rawOf(pair.value, key, origin);
        return value === undefined ? [] : { key, value, place: pair.place };
      });
      return { kind: "map", pairs, place };
    }
    case "function":
      return refuseSetting(
        origin,
        place,
        `${quoted(label)} cannot be a function`,
        "only fields, after and construct take one",
      );
    case "unreadable":
      return refuseUnreadable(known, label, origin);
  }
}

function refuseUnreadable({ kind, place }: Known, label: string, origin: SettingsOrigin): undefined {
  if (kind !== "unreadable")
    return refuseSetting(origin, place, `${quoted(label)} is no object`, "write it as { ... }");
  const help: string = "write it as a literal, or use a const that holds one: a mapper's file is read and never run";
  return refuseSetting(origin, place, `the value of ${quoted(label)} is not known without running the code`, help);
}
