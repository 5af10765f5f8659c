import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { checkerOf, syntaxErrorsOf } from "../../compiler/internals.js";
import { messageOf, nodesIn, placeAt, placeOfNode, resolveAlias } from "../../compiler/types.js";
import type { Diagnostic, DiagnosticCode, Place, Report } from "../../model/diagnostic.js";
import type { Package } from "../project/packages.js";
import { Project } from "../project/project.js";

/** An exported constant that `satisfies Mapper<...>`. */
export interface FoundMapper {
  readonly name: string;
  /** The name of its export, which may be `default`. */
  readonly exported: string;
  readonly symbol: ts.Symbol;
  readonly value: ts.Expression;
  /** The type arguments of `Mapper`. */
  readonly models: readonly ts.TypeNode[];
  readonly place: Place;
}

/** Finds the mappers of a file, and reports each that generated code could not use. */
export function mappersIn(project: Project, program: ts.Program, path: string, report: Report): FoundMapper[] {
  const file: ts.SourceFile | undefined = program.getSourceFile(path);
  const checker: Checker = checkerOf(program);
  if (file === undefined) return [];
  const refuse = (code: DiagnosticCode, node: ts.Node, message: string, help: string): [] => {
    report({ code, severity: "error", message, place: placeOfNode(node), help });
    return [];
  };
  return nodesIn(file)
    .sort((a, b) => a.pos - b.pos)
    .flatMap((node: ts.Node): FoundMapper | [] => {
      const isCandidate = ts.isSatisfiesExpression(node) || ts.isAsExpression(node) || ts.isVariableDeclaration(node);
      const use: MapperUse | undefined = isCandidate && node.type ? mapperUse(project, checker, node.type) : undefined;
      if (!isCandidate || use === undefined) return [];
      if (use === "unresolved")
        return refuse(
          "broken-source",
          node.type ?? node,
          "the type Mapper does not resolve",
          "install datamapper in this project",
        );
      if (!ts.isSatisfiesExpression(node)) {
        const help: string =
          "write export const name = { ... } satisfies Mapper<From, To>, which keeps the types of its functions";
        return refuse(
          "bad-config",
          node,
          "a mapper is declared with satisfies, not with an annotation or a cast",
          help,
        );
      }
      const [error] = syntaxErrorsOf(file).filter(({ start }) => start >= node.pos && start <= node.end);
      if (error !== undefined) {
        report(brokenFile(file, error));
        return [];
      }
      const holder: ts.Node = ts.findAncestor(node.parent, (outer) => !ts.isParenthesizedExpression(outer)) ?? node;
      const exported: ts.Symbol | undefined = exportOf(checker, file, holder);
      if (exported === undefined) {
        const help: string =
          "make it an exported const at the top of its file, so that the generated code can import it";
        return refuse("bad-config", holder, "this mapper is not an exported constant", help);
      }
      const name: string = ts.isVariableDeclaration(holder) ? holder.name.getText() : "mapper";
      const symbol: ts.Symbol = resolveAlias(checker, exported);
      return { name, exported: exported.name, symbol, value: node.expression, models: use, place: placeOfNode(holder) };
    });
}

type MapperUse = readonly ts.TypeNode[] | "unresolved";

/** Returns the type arguments, if the type is datamapper's `Mapper` or a plain alias of one use of it. */
function mapperUse(
  project: Project,
  checker: Checker,
  type: ts.TypeNode,
  seen: readonly ts.Node[] = [],
): MapperUse | undefined {
  if (!ts.isTypeReferenceNode(type) && !ts.isImportTypeNode(type)) return undefined;
  const name: ts.EntityName | undefined = ts.isTypeReferenceNode(type) ? type.typeName : type.qualifier;
  const symbol: ts.Symbol | undefined = name && checker.getSymbolAtLocation(name);
  const declaration: ts.Declaration | undefined = symbol && resolveAlias(checker, symbol).declarations?.[0];
  if (declaration === undefined) {
    const imported: ts.Declaration | undefined = symbol?.declarations?.[0];
    const module: ts.Expression | undefined = ts.findAncestor(imported, ts.isImportDeclaration)?.moduleSpecifier;
    const isOurs: boolean =
      module?.getText().slice(1, -1) === "datamapper" && /\bMapper\b/.test(imported?.getText() ?? "");
    return isOurs ? "unresolved" : undefined;
  }
  if (!ts.isTypeAliasDeclaration(declaration) || seen.includes(declaration)) return undefined;
  const { fileName } = declaration.getSourceFile();
  if (
    declaration.name.text === "Mapper" &&
    /\/config\/mapper(?:\.d)?\.ts$/.test(fileName) &&
    isOwnFile(project, fileName)
  )
    return type.typeArguments ?? [];
  return declaration.typeParameters ? undefined : mapperUse(project, checker, declaration.type, [...seen, declaration]);
}

/** The CommonJS build has a package.json of its own, which has no name. */
function isOwnFile({ packages }: Project, file: string): boolean {
  const own: Package | undefined = packages.of(file);
  return (own?.name ?? packages.of(own?.directory ?? file)?.name) === "datamapper";
}

function exportOf(checker: Checker, file: ts.SourceFile, holder: ts.Node): ts.Symbol | undefined {
  const isConstant: boolean =
    ts.isVariableDeclaration(holder) && (ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const) !== 0;
  const module: ts.Symbol | undefined = checker.getSymbolAtLocation(file);
  if (module === undefined || !(isConstant || ts.isExportAssignment(holder))) return undefined;
  return checker.getExportsOfModule(module).find((symbol: ts.Symbol): boolean => {
    const isTypeOnly: boolean =
      (symbol.flags & ts.SymbolFlags.Alias) !== 0 && checker.getTypeOnlyAliasDeclaration(symbol) !== undefined;
    return !isTypeOnly && resolveAlias(checker, symbol).valueDeclaration === holder;
  });
}

function brokenFile(file: ts.SourceFile, error: ts.DiagnosticWithLocation): Diagnostic {
  const message: string = `cannot read the mapper: syntax error: ${messageOf(error)}`;
  return {
    code: "broken-source",
    severity: "error",
    message,
    place: placeAt(file, error.start),
    help: "mend the error",
  };
}
