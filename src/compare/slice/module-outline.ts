import { ts } from "../../compiler/compiler.js";
import { DEFAULT_NAME } from "../protocol.js";

/** An export of another module. An undefined `name` is that whole module. */
export interface ForeignExport {
  readonly specifier: string;
  readonly name: string | undefined;
}

/** What runs as one: a statement, one variable of a statement, or the declarations that merge under a name. */
export interface Piece {
  readonly module: ModuleOutline;
  readonly names: readonly string[];
  readonly nodes: ts.Node[];
}

/** The top level of a file, without its types. */
export interface ModuleOutline {
  readonly file: string;
  readonly source: ts.SourceFile;
  readonly declared: Map<string, Piece>;
  readonly imports: Map<string, ForeignExport>;
  /** A text is a name of this module's own. */
  readonly exports: Map<string, string | ForeignExport>;
  /** The specifiers of `export *`. */
  readonly stars: string[];
  /** The specifiers that are imported only for what they do. */
  readonly bareImports: string[];
  /** The variables, classes and plain statements, in the order in which they would run. */
  readonly steps: Piece[];
}

export function outlineOfModule(file: string, text: string): ModuleOutline {
  const parsing: ts.CreateSourceFileOptions = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const module: ModuleOutline = {
    file,
    source: ts.createSourceFile(file, text, parsing, true),
    declared: new Map(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    bareImports: [],
    steps: [],
  };
  for (const statement of module.source.statements) addStatement(module, statement);
  return module;
}

export function hasKeyword(node: ts.Node, keyword: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some(({ kind }) => kind === keyword);
}

function addStatement(module: ModuleOutline, node: ts.Statement): void {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return;
  if (hasKeyword(node, ts.SyntaxKind.DeclareKeyword) && !ts.isEnumDeclaration(node)) return;
  if (ts.isImportDeclaration(node)) addImport(module, node);
  else if (ts.isExportDeclaration(node)) addExport(module, node);
  else if (ts.isImportEqualsDeclaration(node)) {
    const { moduleReference: target, name } = node;
    if (!ts.isExternalModuleReference(target)) declare(module, node, [name.text], node);
    else if (ts.isStringLiteral(target.expression))
      module.imports.set(name.text, { specifier: target.expression.text, name: undefined });
  } else if (ts.isExportAssignment(node)) {
    if (!ts.isIdentifier(node.expression)) declare(module, node, [DEFAULT_NAME], node);
    module.exports.set("default", ts.isIdentifier(node.expression) ? node.expression.text : DEFAULT_NAME);
  } else if (ts.isVariableStatement(node)) {
    for (const variable of node.declarationList.declarations)
      module.steps.push(declare(module, variable, boundNames(variable.name), node));
  } else if (ts.isFunctionDeclaration(node)) {
    if (node.body !== undefined) declare(module, node, [node.name?.text ?? DEFAULT_NAME], node);
  } else if (ts.isClassDeclaration(node) || ts.isEnumDeclaration(node) || ts.isModuleDeclaration(node)) {
    const piece: Piece = declare(module, node, [node.name?.text ?? DEFAULT_NAME], node);
    if (ts.isClassDeclaration(node)) module.steps.push(piece);
  } else module.steps.push({ module, names: [], nodes: [node] });
}

function declare(module: ModuleOutline, node: ts.Node, names: readonly string[], statement: ts.Statement): Piece {
  const piece: Piece = module.declared.get(names[0] ?? "") ?? { module, names, nodes: [] };
  piece.nodes.push(node);
  for (const name of names) {
    module.declared.set(name, piece);
    if (hasKeyword(statement, ts.SyntaxKind.ExportKeyword))
      module.exports.set(hasKeyword(statement, ts.SyntaxKind.DefaultKeyword) ? "default" : name, name);
  }
  return piece;
}

function boundNames(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element): string[] => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

function addImport(module: ModuleOutline, { importClause, moduleSpecifier }: ts.ImportDeclaration): void {
  if (!ts.isStringLiteral(moduleSpecifier) || importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword) return;
  const specifier: string = moduleSpecifier.text;
  if (importClause === undefined) return void module.bareImports.push(specifier);
  const { name, namedBindings } = importClause;
  if (name !== undefined) module.imports.set(name.text, { specifier, name: "default" });
  if (namedBindings === undefined) return;
  if (ts.isNamespaceImport(namedBindings)) module.imports.set(namedBindings.name.text, { specifier, name: undefined });
  else
    for (const element of namedBindings.elements.filter(({ isTypeOnly }) => !isTypeOnly))
      module.imports.set(element.name.text, { specifier, name: (element.propertyName ?? element.name).text });
}

function addExport(module: ModuleOutline, { exportClause, moduleSpecifier, isTypeOnly }: ts.ExportDeclaration): void {
  if (isTypeOnly) return;
  const specifier: string = moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : "";
  if (exportClause === undefined) module.stars.push(specifier);
  else if (ts.isNamespaceExport(exportClause))
    module.exports.set(exportClause.name.text, { specifier, name: undefined });
  else
    for (const element of exportClause.elements.filter((each) => !each.isTypeOnly)) {
      const name: string = (element.propertyName ?? element.name).text;
      module.exports.set(element.name.text, specifier === "" ? name : { specifier, name });
    }
}
