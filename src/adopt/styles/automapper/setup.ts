// Says how the mapper that a map is registered with was set up.
import { dirname, join } from "node:path";
import { ts } from "../../../compiler/compiler.js";
import { nodesIn } from "../../../compiler/types.js";
import { textOfFile } from "../../../support/text-file.js";
import { bare, declarationAt } from "../../code/syntax.js";
import { libraryName, PACKAGE_SCOPE } from "./calls.js";

/** Where a build says which plug-ins of the compiler it uses. */
const BUILD_FILES: readonly string[] = [
  "nest-cli.json",
  "package.json",
  "project.json",
  "tsconfig.json",
  "webpack.config.js",
];

/** Returns the call that a constant holds, or else the expression. */
export function seenThrough(checker: ts.TypeChecker, given: ts.Expression): ts.Expression {
  const declaration: ts.Declaration | undefined = declarationAt(checker, bare(given));
  return bare((declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) || given);
}

/** Returns those of the project's options for a mapper that the map may run under. */
export function settingsFor(
  checker: ts.TypeChecker,
  map: ts.CallExpression,
  isClassMap: boolean,
  all: readonly ts.Expression[],
): ts.Expression[] {
  const mapper: ts.Expression | undefined = map.arguments[0] && seenThrough(checker, map.arguments[0]);
  const own: ts.Expression[] = all.filter(({ parent }) => parent === mapper);
  const otherStrategy: string = isClassMap ? "pojos" : "classes";
  const fitting = all.filter(
    (options) => !nodesIn(options).some((node) => libraryName(checker, node) === otherStrategy),
  );
  const distinct = new Map((own.length > 0 ? own : fitting).map((one) => [one.getText().replace(/[\s,]/g, ""), one]));
  return [...distinct.values()];
}

/** The plug-in adds `@AutoMap` to fields while the project is built, which a comparison does not see. */
export function usesTransformer(file: string): boolean {
  const folder: string = dirname(file);
  const mentions = (name: string): boolean =>
    textOfFile(join(folder, name))?.includes(`${PACKAGE_SCOPE}classes/transformer-plugin`) === true;
  return folder !== file && (BUILD_FILES.some(mentions) || usesTransformer(folder));
}
