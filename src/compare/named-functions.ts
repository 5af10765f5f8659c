import { resolve } from "node:path";
import { ts } from "../compiler/compiler.js";
import { placeOfNode, resolveAlias } from "../compiler/types.js";
import type { Comparison } from "../model/comparison.js";
import type { Diagnostic, Report } from "../model/diagnostic.js";
import { type Checker, checkerOf } from "../compiler/internals.js";
import { withSuggestion } from "../model/suggest.js";
import { Project } from "../read/project/project.js";
import type { Tsconfig } from "../read/project/tsconfig.js";
import { isDefined } from "../support/collections.js";
import { realPathOf } from "../support/disk.js";
import { slashed } from "../support/paths.js";
import { type Callable, Comparer, type Inputs, inputsFor, type Verdict } from "./comparer.js";
import { memberNameOf } from "./slice/mentions.js";
import { hasKeyword } from "./slice/module-outline.js";

export interface CompareRequest {
  /** Each is `file#name`, with the file relative to `cwd`. */
  readonly old: string;
  readonly new: string;
  readonly cwd: string;
  readonly tsconfig: string | undefined;
}

interface Named extends Callable {
  readonly written: string;
}

interface Located {
  readonly declaration: ts.Node;
  readonly signatures: readonly ts.Signature[];
}

const FORM: string = "name a function as file#name, or a method as file#Class.method";

/** Compares two functions that the user has named. It returns undefined after it has reported an error. */
export async function compareNamed(request: CompareRequest, report: Report): Promise<Comparison | undefined> {
  const project: Project = new Project(request.cwd, request.tsconfig);
  const [old, fresh]: (Named | undefined)[] = [request.old, request.new].map((text) => namedBy(text, project, report));
  if (old === undefined || fresh === undefined) return undefined;
  const tsconfig: Tsconfig = project.tsconfigs.ownerOf(old.file);
  tsconfig.problems.forEach(report);
  if (tsconfig.problems.length > 0) return undefined;
  const options: ts.CompilerOptions = { ...tsconfig.options, allowJs: true };
  const program: ts.Program = project.load({ ...tsconfig, options }, [...new Set([old.file, fresh.file])]);
  const [before, after]: (Located | undefined)[] = [old, fresh].map((named) => locate(named, program, report));
  if (before === undefined || after === undefined) return undefined;

  const comparer: Comparer = new Comparer({ compilerOptions: tsconfig.options });
  try {
    const inputs: Inputs = inputsOf(program.getTypeChecker(), before, after);
    const { status, reason, example }: Verdict = await comparer.compare(old, fresh, inputs);
    const { file, line = 1 } = placeOfNode(before.declaration);
    return { name: old.name, file, line, status, reason, example };
  } finally {
    await comparer.close();
  }
}

function misuse(message: string, help: string): Diagnostic {
  return { code: "bad-usage", severity: "error", message, help };
}

function namedBy(written: string, project: Project, report: Report): Named | undefined {
  // A `#` after a dot belongs to a private method.
  const [, path, name] = /^(.+)(?<!\.)#([^#.]+(?:\.#?[^#.]+)?)$/.exec(written) ?? [];
  if (path === undefined || name === undefined) return void report(misuse(`"${written}" names no function`, FORM));
  const file: string = slashed(resolve(project.cwd, path));
  if (project.files.isFile(file)) return { file: slashed(realPathOf(file)), name, written };
  return void report(misuse(`"${written}" names no function, as there is no file ${path}`, FORM));
}

function locate({ file, name, written }: Named, program: ts.Program, report: Report): Located | undefined {
  const checker: Checker = checkerOf(program);
  const source: ts.SourceFile | undefined = program.getSourceFile(file);
  const module: ts.Symbol | undefined = source && checker.getSymbolAtLocation(source);
  const symbols: ts.Symbol[] = [
    ...(module ? checker.getExportsOfModule(module) : []),
    ...(source?.statements.flatMap(namesDeclaredBy) ?? [])
      .map((node) => checker.getSymbolAtLocation(node))
      .filter(isDefined),
  ];
  const nameOf = (symbol: ts.Symbol): string[] =>
    [symbol.name, symbol.valueDeclaration && memberNameOf(symbol.valueDeclaration)].filter(isDefined);
  const [owner = "", member]: string[] = name.split(".");
  const top: ts.Symbol | undefined = symbols.findLast((symbol) => nameOf(symbol).includes(owner));
  const holder: ts.Symbol | undefined = top && resolveAlias(checker, top);
  const members: ts.Symbol[] = holder && member !== undefined ? membersOf(checker, holder) : [];
  const found: ts.Symbol | undefined = member === undefined ? holder : members.find((each) => each.name === member);
  const signatures: readonly ts.Signature[] = found ? checker.getTypeOfSymbol(found).getCallSignatures() : [];
  const declarations: ts.Declaration[] = found?.declarations ?? [];
  const declaration: ts.Node | undefined =
    declarations.find((each) => "body" in each && each.body) ?? found?.valueDeclaration;
  if (declaration !== undefined && signatures.length > 0) return { declaration, signatures };
  const others: string[] =
    members.length > 0 ? members.map((each) => `${owner}.${each.name}`) : symbols.flatMap(nameOf);
  const help: string = withSuggestion(
    name,
    others.filter((other) => other !== name),
    FORM,
  );
  return void report(misuse(`"${written}" names no function`, help));
}

function namesDeclaredBy(statement: ts.Statement): ts.Node[] {
  if (hasKeyword(statement, ts.SyntaxKind.DeclareKeyword)) return [];
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.map(({ name }) => name);
  const isValue: boolean =
    ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement) || ts.isModuleDeclaration(statement);
  return isValue ? [(statement as ts.DeclarationStatement).name].filter(isDefined) : [];
}

/** A class's static members come before those of its instances. */
function membersOf(checker: ts.TypeChecker, holder: ts.Symbol): ts.Symbol[] {
  const own: ts.Symbol[] = checker.getTypeOfSymbol(holder).getProperties();
  return holder.flags & ts.SymbolFlags.Class
    ? [...own, ...checker.getDeclaredTypeOfSymbol(holder).getProperties()]
    : own;
}

function inputsOf(checker: ts.TypeChecker, old: Located, fresh: Located): Inputs {
  // The implementation of overloads takes what any of them does.
  const implementation: ts.Signature | undefined =
    old.signatures.length > 1 && ts.isFunctionLike(old.declaration)
      ? checker.getSignatureFromDeclaration(old.declaration)
      : undefined;
  const signature: ts.Signature = implementation ?? (old.signatures[0] as ts.Signature);
  const parameters = signature.getParameters().flatMap((parameter): { type: ts.Type; optional: boolean }[] => {
    const type: ts.Type = checker.getTypeOfSymbol(parameter);
    const node: ts.Declaration | undefined = parameter.valueDeclaration;
    if (node === undefined || !ts.isParameter(node)) return [{ type, optional: false }];
    if (node.dotDotDotToken === undefined) return [{ type, optional: checker.isOptionalParameter(node) }];
    const item: ts.Type = type.getNumberIndexType() ?? type;
    const items: readonly ts.Type[] = checker.isTupleType(type)
      ? checker.getTypeArguments(type as ts.TypeReference)
      : [item, item];
    return items.map((each) => ({ type: each, optional: false }));
  });
  return inputsFor(checker, parameters, [old.declaration, fresh.declaration], signature.getReturnType());
}
