import { checkerOf } from "../../compiler/internals.js";
import type { Checker } from "../../compiler/internals.js";
import type { LazyProgram } from "../../compiler/lazy/lazy-program.js";
import { isStandardSymbol } from "../../compiler/standard.js";
import { placeOfNode } from "../../compiler/types.js";
import { LIBRARIES } from "../../libraries/index.js";
import type { Detail, Diagnostic } from "../../model/diagnostic.js";
import { globalSymbol, type SymbolOrigin, type SymbolRef } from "../../model/type-ref.js";
import { isInPackage } from "../../support/paths.js";
import { nearest, respelling, withSuggestion } from "../../model/suggest.js";
import { ts } from "../../compiler/compiler.js";
import { VALUE_TYPES } from "../libraries.js";
import type { Survey } from "../project/survey.js";
import type { Symbols } from "../types/symbols.js";
import type { Root } from "./expression.js";
import type { Search } from "./request.js";

/** Where one name of a model expression is declared. */
export interface Found {
  readonly symbol: ts.Symbol;
  /** Says how the searched source exports it. */
  readonly exported: SymbolRef;
  /** Says how generated code imports it. It is undefined for a type that its file does not export. */
  readonly ref: SymbolRef | undefined;
}

export interface Lookup {
  readonly program: LazyProgram;
  readonly symbols: Symbols;
  readonly survey: Survey;
}

const FLAGS: Record<Root["meaning"], ts.SymbolFlags> = {
  type: ts.SymbolFlags.Type,
  value: ts.SymbolFlags.Value,
  namespace: ts.SymbolFlags.Namespace,
};

const VALUE_GLOBALS: readonly string[] = [
  ...VALUE_TYPES.flatMap(({ declared }) => (declared?.isGlobal ? declared.names : [])),
  ...LIBRARIES.flatMap(({ globalModels = [] }) => globalModels),
];

export function findRoot(lookup: Lookup, search: Search, root: Root): Found | Diagnostic {
  const checker: Checker = checkerOf(lookup.program);
  const all: Found[] = exportsNamed(lookup, search, root.name);
  const distinct: Map<unknown, Found> = new Map();
  const fitting: Found[] = all.filter(({ symbol }) => symbol.flags & FLAGS[root.meaning]);
  // A generator may write two namespaces of one name, for the server and the browser, which hold the same types.
  const memberOf = ({ symbol }: Found): ts.Symbol | undefined =>
    root.meaning === "namespace" ? lookup.symbols.exports.named(symbol, root.member ?? "")?.target : undefined;
  for (const found of fitting.some(memberOf) ? fitting.filter(memberOf) : fitting) {
    const identity: unknown =
      root.meaning === "type" ? checker.getDeclaredTypeOfSymbol(found.symbol) : (memberOf(found) ?? found.symbol);
    if (!distinct.has(identity)) distinct.set(identity, found);
  }
  const [first, second] = distinct.values();
  if (second !== undefined) return ambiguous(search, root, [...distinct.values()]);
  if (first !== undefined) return first;

  // A missing `Comment` or `Request` must not turn into the DOM's.
  const global: ts.Symbol | undefined = checker.resolveName(root.name, undefined, FLAGS[root.meaning], false);
  const helper: Found | undefined =
    global || search.expression.isName ? undefined : packageExport(lookup, search, root);
  if (helper !== undefined) return helper;
  const isPlatform: boolean =
    !VALUE_GLOBALS.includes(root.name) &&
    (isStandardSymbol(global) || isInPackage(global?.declarations?.[0]?.getSourceFile().fileName ?? ""));
  if (global === undefined || (search.expression.isName && isPlatform))
    return privateModel(lookup, search, root) ?? notFound(lookup, search, root, all);
  return { symbol: global, exported: globalSymbol(root.name), ref: globalSymbol(root.name) };
}

/** Finds an interface or an alias that is not exported, in a file that a source names. */
function privateModel({ program }: Lookup, search: Search, { name }: Root): Found | Diagnostic | undefined {
  const files = search.sources.flatMap(({ listing }) => (listing.isOneFile ? listing.files : []));
  const found = files.flatMap((file): Found[] => {
    const node = unexported(program, [file], name);
    const isPlain =
      node && (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) && !node.typeParameters;
    const symbol: ts.Symbol | undefined = isPlain ? checkerOf(program).getSymbolAtLocation(node.name) : undefined;
    return symbol === undefined ? [] : [{ symbol, exported: globalSymbol(name), ref: undefined }];
  });
  // An expression is resolved in a file of its own, which could not import such a type.
  if (!search.expression.isName) return undefined;
  return found.length > 1 ? ambiguous(search, { name }, found) : found[0];
}

function exportsNamed({ symbols, survey }: Lookup, search: Search, name: string): Found[] {
  return search.sources.flatMap(({ listing }) =>
    survey.candidates(listing, name).flatMap((file: string): Found[] => {
      const { specifier } = listing;
      const module: ts.Symbol | undefined = symbols.moduleOf({ file, specifier });
      const found = module && symbols.exports.named(module, name);
      if (found === undefined) return [];
      const origin: SymbolOrigin =
        specifier === undefined ? { kind: "file", path: file } : { kind: "package", specifier };
      const exported: SymbolRef = { origin, exported: found.exported, name, members: [] };
      const own: SymbolRef | undefined = specifier === undefined ? symbols.refOf(found.target, "type") : undefined;
      const isBetter: boolean = own !== undefined && own.members.length === 0 && own.name === name;
      return [{ symbol: found.target, exported, ref: isBetter && own !== undefined ? own : exported }];
    }),
  );
}

/**
 * The `z` of `z.infer<typeof User>` or the `Selectable` of `Selectable<Users>`: from a package that the model imports.
 */
function packageExport({ program, symbols }: Lookup, search: Search, { name, meaning }: Root): Found | undefined {
  const imports: ts.ImportDeclaration[] = search.files.flatMap(
    (file) => program.getSourceFile(file)?.statements.filter(ts.isImportDeclaration) ?? [],
  );
  const found: Map<ts.Symbol, Found> = new Map();
  for (const { moduleSpecifier } of imports) {
    const module: ts.Symbol | undefined = program.getTypeChecker().getSymbolAtLocation(moduleSpecifier);
    if (module === undefined || !ts.isStringLiteral(moduleSpecifier) || moduleSpecifier.text.startsWith(".")) continue;
    if (!isInPackage(module.declarations?.[0]?.getSourceFile().fileName ?? "")) continue;
    const { target, exported } = symbols.exports.named(module, name) ?? {};
    if (target === undefined || exported === undefined || !(target.flags & FLAGS[meaning]) || found.has(target))
      continue;
    const ref: SymbolRef = {
      origin: { kind: "package", specifier: moduleSpecifier.text },
      exported,
      name,
      members: [],
    };
    found.set(target, { symbol: target, exported: ref, ref });
  }
  return found.size === 1 ? [...found.values()][0] : undefined;
}

function ambiguous({ request }: Search, root: Pick<Root, "name">, found: readonly Found[]): Diagnostic {
  const details = found.map(({ symbol }): Detail => {
    const node: ts.Declaration | undefined = symbol.declarations?.[0];
    return { label: "found", text: root.name, place: node && placeOfNode(node) };
  });
  return {
    code: "ambiguous-model",
    severity: "error",
    message: `${root.name} is declared in ${found.length} of the searched files`,
    place: request.place ?? details[0]?.place,
    details,
    help: "name the file or directory of the one you mean with --from-source or --to-source (source: in a config)",
  };
}

function notFound(lookup: Lookup, search: Search, root: Root, others: readonly Found[]): Diagnostic {
  const { request, sources } = search;
  const where: string = sources.map(({ source }) => (source.text === "." ? "this directory" : source.text)).join(", ");
  const hidden: ts.Node | undefined = unexported(lookup.program, search.files, root.name);
  const names: string[] = sources.flatMap(({ listing }) => lookup.survey.namesNear(listing, root.name));
  const help: string =
    others.length > 0
      ? `${root.name} is a value; name a type, such as typeof ${root.name}`
      : hidden !== undefined
        ? `export ${root.name}${search.expression.isName && !ts.isClassDeclaration(hidden) ? ", or name its file as the source" : ""}`
        : withSuggestion(
            root.name,
            names,
            "name its file, directory or package with --from-source or --to-source (source: in a config); git-ignored files are searched only when named",
          );
  return {
    code: "model-not-found",
    severity: "error",
    message: `no model ${root.name} is exported in ${where}`,
    place: hidden === undefined ? request.place : placeOfNode(hidden),
    help,
    remedies: others.length > 0 || hidden ? [] : respelling(request.place, root.name, nearest(root.name, names)),
  };
}

function unexported(program: ts.Program, files: readonly string[], name: string): ts.Node | undefined {
  return files
    .flatMap((file) => [...(program.getSourceFile(file)?.statements ?? [])])
    .find(
      (node) =>
        (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node)) &&
        node.name?.text === name,
    );
}
