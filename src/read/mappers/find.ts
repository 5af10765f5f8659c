import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { checkerOf, syntaxErrorsOf } from "../../compiler/internals.js";
import { messageOf, nodesIn, placeAt, placeOfNode, resolveAlias } from "../../compiler/types.js";
import type { Diagnostic, DiagnosticCode, Place, Report } from "../../model/diagnostic.js";
import type { Project } from "../project/project.js";
import { type MapperUse, mapperUse } from "./aliases.js";

/** An exported constant that satisfies `Mapper` or an alias of it. */
export interface FoundMapper extends MapperUse {
  readonly name: string;
  /** The name of its export, which may be `default`. */
  readonly exported: string;
  readonly symbol: ts.Symbol;
  readonly value: ts.Expression;
  /** The type after `satisfies`. */
  readonly satisfied: ts.TypeNode;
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
      const use = isCandidate && node.type ? mapperUse(project, checker, node.type) : undefined;
      if (!isCandidate || use === undefined) return [];
      if (use === "unresolved")
        return refuse(
          "broken-source",
          node.type ?? node,
          "the type Mapper does not resolve",
          "install datamapper in this project",
        );
      if (!ts.isSatisfiesExpression(node)) {
        // Code that makes or shares a mapper's keys may give them the type of a generic alias.
        if (
          use.bindings.size > 0 &&
          exportOf(checker, file, ts.isAsExpression(node) ? node.parent : node) === undefined
        )
          return [];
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
      const place: Place = placeOfNode(holder);
      return { ...use, name, exported: exported.name, symbol, value: node.expression, satisfied: node.type, place };
    });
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
