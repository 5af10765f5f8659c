import { dirname } from "node:path";
import { ts } from "../../../compiler/compiler.js";
import { relativeSpecifier } from "../../../emit/specifier.js";
import type { FileChange } from "../../candidate.js";
import { declarationAt } from "../../code/syntax.js";
import { type ImportNeed, inserting } from "../../text/edits.js";
import { importOf } from "../../text/imports.js";
import type { Workspace } from "../../workspace.js";
import { libraryName } from "./calls.js";

/** Returns what gives the mapper's file a name that the profile has: the same import, or an export of the profile's. */
export function borrowing({ checker, tsconfig }: Workspace, name: ts.Identifier, home: string): FileChange[] {
  const file: ts.SourceFile = name.getSourceFile();
  const declaration: ts.Declaration | undefined = declarationAt(checker, name);
  const change = (need: ImportNeed): FileChange => ({ file: home, edits: [], imports: [need], converters: [] });
  const imported: ImportNeed | undefined = importOf(file, name.text);
  const isType: boolean =
    declaration !== undefined && (ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration));
  const isOnlyType: boolean =
    isType || ts.findAncestor(name, ts.isTypeNode) !== undefined || libraryName(checker, name.parent) === "createMap";
  const specifierTo = (path: string): string => relativeSpecifier(home, path, tsconfig.importExtension);
  if (imported !== undefined) {
    const isBeside: boolean = !imported.specifier.startsWith(".") || dirname(file.fileName) === dirname(home);
    const specifier: string =
      isBeside || declaration === undefined ? imported.specifier : specifierTo(declaration.getSourceFile().fileName);
    return [change({ ...imported, specifier, isType: imported.isType || isOnlyType })];
  }
  const statement: ts.Node | undefined =
    declaration && (ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration);
  if (declaration === undefined || statement?.parent !== file) return [];
  const isExported: boolean = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;
  const at: number =
    (ts.canHaveDecorators(statement) ? ts.getDecorators(statement)?.at(-1)?.end : undefined) ?? statement.getStart();
  const exporting: FileChange = {
    file: file.fileName,
    edits: [inserting(at, at === statement.getStart() ? "export " : " export")],
    imports: [],
    converters: [],
  };
  return [
    change({ exported: name.text, local: name.text, specifier: specifierTo(file.fileName), isType: isOnlyType }),
    ...(isExported ? [] : [exporting]),
  ];
}
