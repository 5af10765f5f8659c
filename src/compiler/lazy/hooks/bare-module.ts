import { lazy } from "../../../support/collections.js";
import { ts } from "../../compiler.js";
import { nodesIn } from "../../types.js";
import type { SkimmedImport } from "../skim.js";

/** A declaration file with one import of each form. The parser costs more to start than a copy of this does. */
const template: () => ts.SourceFile = lazy(() =>
  ts.createSourceFile(
    "front.d.ts",
    'import "";import _ = require("");type _ = import("");',
    ts.ScriptTarget.Latest,
    true,
  ),
);
const literals: () => readonly ts.Node[] = lazy(() =>
  nodesIn(template())
    .filter(ts.isStringLiteral)
    .sort((left, right) => left.pos - right.pos),
);
const FORMS: readonly SkimmedImport["form"][] = ["statement", "require", "type"];

/** Returns a declaration file that a program takes for a module with these imports. */
export function bareModule(
  fileName: string,
  { impliedNodeFormat }: ts.CreateSourceFileOptions,
  skimmed: readonly SkimmedImport[],
): ts.SourceFile {
  // A program follows the imports in types last.
  const imports = [
    ...skimmed.filter(({ form }) => form !== "type"),
    ...skimmed.filter(({ form }) => form === "type"),
  ].map(({ specifier, form }) => ({ ...literals()[FORMS.indexOf(form)], text: specifier }));
  return {
    ...template(),
    fileName,
    impliedNodeFormat,
    imports,
    moduleAugmentations: [],
    ambientModuleNames: [],
  } as ts.SourceFile;
}
