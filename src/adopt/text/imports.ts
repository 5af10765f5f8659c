// Adds the imports that a changed file needs, and removes those that the change has left unused.
import type { ImportDeclaration, Project as MorphProject, SourceFile } from "ts-morph";
import { ts } from "../../compiler/compiler.js";
import { morph } from "../../compiler/morph.js";
import { nodesIn } from "../../compiler/types.js";
import { groupBy, lazy } from "../../support/collections.js";
import { applyEdits, type Edit, type ImportNeed, inserting, removing, replacing } from "./edits.js";
import { type CodeStyle, stringLiteral } from "./style.js";

const scratch: () => MorphProject = lazy(() => new morph.Project({ useInMemoryFileSystem: true }));

export function withImports(
  path: string,
  original: string,
  text: string,
  needs: readonly ImportNeed[],
  style: CodeStyle,
): string {
  const parse = (own: string): SourceFile => scratch().createSourceFile(path, own, { overwrite: true });
  const usedBefore: Set<string> = usedNames(parse(original).compilerNode);
  const file: SourceFile = parse(text);
  const used: Set<string> = usedNames(file.compilerNode);
  const declarations: ImportDeclaration[] = file.getImportDeclarations();
  const imported: Set<string> = new Set(declarations.flatMap(localNames));
  // A name that is needed as a value is imported as one.
  const ranked: ImportNeed[] = needs.toSorted((a, b) => Number(b.isType) - Number(a.isType));
  const wanted: ImportNeed[] = [...new Map(ranked.map((need) => [need.local, need])).values()].filter(
    ({ local }) => used.has(local) && !imported.has(local),
  );
  const isDead = (name: string): boolean => usedBefore.has(name) && !used.has(name);
  const lines: string[] = [...groupBy(wanted, ({ specifier, isType }) => `${isType} ${specifier}`).values()].flatMap(
    (group) => importLines(group, style),
  );
  const packages: string[] = lines.filter((line) => !/ from ["']\./.test(line));
  const relative: string[] = lines.filter((line) => !packages.includes(line));
  const kept = declarations.filter((one) => localNames(one).length === 0 || !localNames(one).every(isDead));
  const removals: Edit[] = [
    ...removing(declarations.filter((one) => !kept.includes(one)).map((one) => one.compilerNode)),
    ...kept.flatMap((declaration) => withoutNames(declaration, isDead, style)),
  ];
  const [first, last] = [kept[0], kept.at(-1)];
  const { lineEnd } = style;
  const block = (own: readonly string[]): string => own.map((line) => line + lineEnd).join("");
  if (first === undefined || last === undefined) {
    const at: number = declarations[0]?.getStart() ?? startOfCode(file.compilerNode);
    const end: number = declarations.at(-1)?.getEnd() ?? at;
    const added: string = block([...packages, ...relative]);
    return applyEdits(text, [{ start: at, end, text: at === end ? added && added + lineEnd : added.trimEnd() }]);
  }
  const lastPackage = kept.findLast((one) => !one.getModuleSpecifierValue().startsWith("."));
  const after = (own: ImportDeclaration, added: readonly string[]): Edit =>
    inserting(own.getEnd(), added.map((line) => lineEnd + line).join(""));
  const forPackages: Edit = lastPackage ? after(lastPackage, packages) : inserting(first.getStart(), block(packages));
  return applyEdits(text, [...removals, forPackages, after(last, relative)]);
}

/** Returns how the file imports the type `Mapper`. Many projects have a `Mapper` of their own. */
export function mapperTypeIn(path: string, text: string): ImportNeed {
  const file: ts.SourceFile = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const isFree = (name: string): boolean =>
    importOf(file, name)?.specifier === "datamapper" || (!importOf(file, name) && !usedNames(file).has(name));
  return {
    exported: "Mapper",
    local: isFree("Mapper") ? "Mapper" : "DeclaredMapper",
    specifier: "datamapper",
    isType: true,
  };
}

/** Returns the import that gives a file this name. */
export function importOf(file: ts.SourceFile, local: string): ImportNeed | undefined {
  for (const statement of file.statements.filter(ts.isImportDeclaration)) {
    const { importClause: clause, moduleSpecifier } = statement;
    const bindings: ts.NamedImportBindings | undefined = clause?.namedBindings;
    const element =
      bindings && ts.isNamedImports(bindings) ? bindings.elements.find(({ name }) => name.text === local) : undefined;
    const isWhole: boolean = bindings !== undefined && ts.isNamespaceImport(bindings) && bindings.name.text === local;
    const exported =
      clause?.name?.text === local ? "default" : isWhole ? "*" : (element?.propertyName ?? element?.name)?.text;
    if (exported === undefined || !ts.isStringLiteral(moduleSpecifier)) continue;
    const isType: boolean = clause?.phaseModifier === ts.SyntaxKind.TypeKeyword || element?.isTypeOnly === true;
    return { exported, local, specifier: moduleSpecifier.text, isType };
  }
  return undefined;
}

/** The names that the code mentions outside its imports, other than as the name of a member. */
export function usedNames(root: ts.Node): Set<string> {
  const parts: readonly ts.Node[] = ts.isSourceFile(root)
    ? root.statements.filter((one) => !ts.isImportDeclaration(one))
    : [root];
  return new Set(
    parts.flatMap(nodesIn).flatMap((node) => (ts.isIdentifier(node) && !isMemberName(node) ? node.text : [])),
  );
}

export function isMemberName(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.right === node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node;
  const isMember: boolean =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return isMember && ts.getNameOfDeclaration(parent as ts.Declaration) === node;
}

function localNames(declaration: ImportDeclaration): string[] {
  const named = declaration.getNamedImports().map((one) => one.getAliasNode() ?? one.getNameNode());
  return [declaration.getDefaultImport(), declaration.getNamespaceImport(), ...named].flatMap(
    (name) => name?.getText() ?? [],
  );
}

function withoutNames(declaration: ImportDeclaration, isDead: (name: string) => boolean, style: CodeStyle): Edit[] {
  const names: string[] = localNames(declaration);
  if (!names.some(isDead)) return [];
  const clause: ts.ImportClause | undefined = declaration.compilerNode.importClause;
  if (clause === undefined) return [];
  const { name, namedBindings: bindings } = clause;
  const elements =
    bindings && ts.isNamedImports(bindings) ? bindings.elements.filter((one) => !isDead(one.name.text)) : [];
  const rest: number = declaration.getWidth() - clause.getWidth();
  const parts: string[] = [
    ...(name && !isDead(name.text) ? [name.text] : []),
    ...(bindings && ts.isNamespaceImport(bindings) && !isDead(bindings.name.text) ? [bindings.getText()] : []),
    ...(elements.length > 0
      ? [
          braced(
            elements.map((one) => one.getText()),
            rest,
            style,
          ),
        ]
      : []),
  ];
  return [replacing(clause, (declaration.isTypeOnly() ? "type " : "") + parts.join(", "))];
}

function importLines(group: readonly ImportNeed[], style: CodeStyle): string[] {
  const [{ specifier = "", isType = false } = {}] = group;
  const line = (clause: string): string =>
    `import ${isType ? "type " : ""}${clause} from ${stringLiteral(specifier, style)}${style.semicolon}`;
  const named: string[] = group
    .filter(({ exported }) => exported !== "*" && exported !== "default")
    .map(({ exported, local }) => (exported === local ? local : `${exported} as ${local}`))
    .toSorted();
  return [
    ...group.flatMap(({ exported, local }) =>
      exported === "*" ? line(`* as ${local}`) : exported === "default" ? line(local) : [],
    ),
    ...(named.length > 0 ? [line(braced(named, line("").length, style))] : []),
  ];
}

function braced(names: readonly string[], taken: number, { width, indent, lineEnd }: CodeStyle): string {
  const flat: string = `{ ${names.join(", ")} }`;
  return names.length === 1 || taken + flat.length <= width
    ? flat
    : `{${lineEnd}${names.map((name) => `${indent}${name},${lineEnd}`).join("")}}`;
}

/** Imports go below a shebang, directives and a header, but above the comment of the first statement. */
function startOfCode(file: ts.SourceFile): number {
  const first = file.statements.find((one) => !(ts.isExpressionStatement(one) && ts.isStringLiteral(one.expression)));
  return first === undefined ? file.end : startWithComments(first);
}

/** Returns where the comments begin that touch the statement, with no empty line between. */
export function startWithComments(statement: ts.Node): number {
  const { text } = statement.getSourceFile();
  let start: number = statement.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).toReversed()) {
    if (/\n\s*\n/.test(text.slice(end, start)) || /^\/\/\/|@ts-nocheck/.test(text.slice(pos, end))) break;
    start = pos;
  }
  return start;
}
