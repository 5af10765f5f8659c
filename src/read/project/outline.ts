// What a file declares. The parser decides that; as it is slow, a look at the text first rules most files out.
import { ts } from "../../compiler/compiler.js";
import { nodesIn } from "../../compiler/types.js";

/** Among a file's names, it stands for an `export *`. */
export const ANY_NAME: string = "*";

export interface Outline {
  /** The names outside its functions and classes: declared, exported, or imported as a default or a namespace. */
  readonly names: ReadonlySet<string>;
  readonly exported: ReadonlySet<string>;
  /** It adds to the types of other files without being imported. */
  readonly isAmbient: boolean;
}

const COMMENT: string = String.raw`//.*(?!.)|/\*[^*]*\*+(?:[^/*][^*]*\*+)*/`;
const GAP: string = String.raw`(?:\s|${COMMENT})`;
const NAME: string = String.raw`[\p{ID_Continue}$]+`;
const KEYWORD: string = "interface|type|class|enum|namespace|module|const|let|var|function|import|default";

// What follows a keyword is only looked at, so a false hit in a comment cannot swallow a true one after it.
const DECLARATION: RegExp = new RegExp(String.raw`(?:\b(?:${KEYWORD})|\*${GAP}*as)(?=${GAP}+(${NAME}))`, "gu");
const EXPORT_LIST: RegExp = new RegExp(
  String.raw`\bexport(?=${GAP}*(?:(?:type|const)${GAP}*)?\{((?:${COMMENT}|[^}])*))`,
  "g",
);
const WORD: RegExp = new RegExp(NAME, "gu");
const RE_EXPORTS_ALL: RegExp = new RegExp(String.raw`\bexport${GAP}*(?:type${GAP}*)?\*`);
const AUGMENTS: RegExp = new RegExp(String.raw`\bdeclare${GAP}+(?:module|global)\b`);
const OPENS_AS_MODULE: RegExp = new RegExp(String.raw`^(?:${GAP}|["']use \w+["'];?)*(?:import\s+[\w{*"']|export\s)`);

/** A superset of the names in the text's outline that could be a model's. */
export function possibleNames(text: string): Set<string> {
  const names: Set<string> = new Set(RE_EXPORTS_ALL.test(text) ? [ANY_NAME] : []);
  for (const [, name = ""] of text.matchAll(DECLARATION)) names.add(name);
  for (const [, list = ""] of text.matchAll(EXPORT_LIST)) for (const name of list.match(WORD) ?? []) names.add(name);
  return names;
}

/** False only if the text's outline is sure not to be ambient. */
export function mayBeAmbient(text: string): boolean {
  return !OPENS_AS_MODULE.test(text) || AUGMENTS.test(text);
}

export function parseOutline(path: string, text: string): Outline {
  const file: ts.SourceFile = parseAlone(path, text);
  const names: Set<string> = new Set();
  const exported: Set<string> = new Set();
  const visit = (node: ts.Node, isTopLevel: boolean): void => {
    for (const name of namesOf(node)) {
      names.add(name);
      if (isExport(node) ? isTopLevel : file.isDeclarationFile && !ts.isImportDeclaration(node)) exported.add(name);
    }
    if (ts.isModuleBlock(node)) for (const statement of node.statements) visit(statement, false);
    if (ts.isModuleDeclaration(node) && node.body !== undefined) visit(node.body, false);
  };
  for (const statement of file.statements) visit(statement, true);
  return { names, exported, isAmbient: !ts.isExternalModule(file) || file.statements.some(isAugmentation) };
}

/** Parses a file outside any program. Its nodes have no parents and no doc comments. */
export function parseAlone(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
}

function namesOf(node: ts.Node): string[] {
  if (ts.isExportDeclaration(node)) return node.exportClause ? identifiersIn(node.exportClause) : [ANY_NAME];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(({ name }) => identifiersIn(name));
  if (ts.isExportAssignment(node)) return ts.isIdentifier(node.expression) ? [node.expression.text] : [];
  if (ts.isImportDeclaration(node)) {
    const { name, namedBindings } = node.importClause ?? {};
    return [name, namedBindings && ts.isNamespaceImport(namedBindings) ? namedBindings : undefined].flatMap((part) =>
      part ? identifiersIn(part) : [],
    );
  }
  const { name } = node as ts.DeclarationStatement;
  return name ? identifiersIn(name) : [];
}

function identifiersIn(node: ts.Node): string[] {
  return nodesIn(node)
    .filter(ts.isIdentifier)
    .map(({ text }) => text);
}

function isExport(node: ts.Node): boolean {
  if (ts.isExportDeclaration(node) || ts.isExportAssignment(node)) return true;
  const modifiers: readonly ts.Modifier[] = (ts.canHaveModifiers(node) && ts.getModifiers(node)) || [];
  return modifiers.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
}

function isAugmentation(node: ts.Node): boolean {
  if (!ts.isModuleDeclaration(node)) return false;
  return ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}
