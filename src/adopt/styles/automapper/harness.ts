// A profile is no function of the source, so the comparison gets one that sets up a mapper and calls it.
import type { Callable } from "../../../compare/comparer.js";
import { ts } from "../../../compiler/compiler.js";
import { relativeSpecifier } from "../../../emit/specifier.js";
import { quote } from "../../../model/type-ref.js";
import { cached } from "../../../support/collections.js";
import { type Edit, editedText, replacing } from "../../text/edits.js";
import { libraryName, type Uses } from "./calls.js";
import { type CreatedMap, extendedPair } from "./members.js";

/** Returns the old function for each map. `needs` gives the maps that one calls. */
export function harnessFor(
  checker: ts.TypeChecker,
  maps: readonly CreatedMap[],
  { metadata }: Uses,
  needs: (map: CreatedMap) => readonly CreatedMap[],
): Map<CreatedMap, Callable> {
  const added: Map<ts.SourceFile, string[]> = new Map();
  const append = (node: ts.Node, code: string): void =>
    void cached(added, node.getSourceFile(), (): string[] => []).push(code);
  const names: Map<ts.Node, string> = new Map();
  const declare = (node: ts.Node, code: string): void => {
    names.set(node, `__step${names.size}`);
    append(node, `export const ${names.get(node)} = ${code};`);
  };
  for (const node of new Set([...maps.flatMap(({ settings }) => settings), ...metadata]))
    declare(node, `() => (${node.getText()})`);
  for (const { node } of maps) {
    const [mapper = node] = node.arguments;
    const name: string = ts.isIdentifier(mapper) ? mapper.text : "__mapper";
    // The constant that holds a base map exists only in the profile, so its pair is written out.
    const bases = node.arguments.filter(ts.isCallExpression).flatMap((part): Edit[] => {
      const pair: string | undefined =
        libraryName(checker, part) === "extend" ? extendedPair(checker, part.arguments) : undefined;
      const base: CreatedMap | undefined = maps.find((one) => pair !== undefined && one.pair === pair);
      return base && part.arguments.length === 1
        ? part.arguments.map((one) => replacing(one, pairText(base.node)))
        : [];
    });
    declare(node, `(${name}) => ${editedText(node, [replacing(mapper, name), ...bases])}`);
  }

  const overlay: Map<string, string> = new Map();
  const callables = maps.map((map, at): [CreatedMap, Callable] => {
    const { node, isClassMap, settings } = map;
    const file: string = node.getSourceFile().fileName;
    const imports: string[] = [`import { createMapper as __create${at} } from "@automapper/core";`];
    const reach = (step: ts.Node): string => {
      const [name = "", home] = [names.get(step), step.getSourceFile().fileName];
      if (home !== file)
        imports.push(`import { ${name} as ${name}_${at} } from ${quote(relativeSpecifier(file, home, ".js"))};`);
      return home === file ? name : `${name}_${at}`;
    };
    const strategy: string = isClassMap ? "classes" : "pojos";
    if (settings[0] === undefined)
      imports.push(`import { ${strategy} as __strategy${at} } from "@automapper/${strategy}";`);
    const options: string = settings[0] ? `${reach(settings[0])}()` : `{ strategyInitializer: __strategy${at}() }`;
    const needed: Set<CreatedMap> = new Set([map]);
    for (const one of needed) for (const other of needs(one)) needed.add(other);
    const steps: string[] = [...metadata, ...[...needed].toReversed().map((one) => one.node)].map(
      (step) => `${reach(step)}(mapper);`,
    );
    append(node, imports.join("\n"));
    append(
      node,
      `const __mapper${at} = (() => { const mapper = __create${at}(${options}); ${steps.join(" ")} return mapper; })();`,
    );
    append(
      node,
      `export function __old${at}(source, context) { return __mapper${at}.map(source, ${pairText(node)}, { extraArgs: () => context }); }`,
    );
    return [map, { file, name: `__old${at}`, overlay }];
  });
  for (const [file, lines] of added) overlay.set(file.fileName, [file.text, ...lines].join("\n"));
  return new Map(callables);
}

function pairText(map: ts.CallExpression): string {
  return map.arguments
    .slice(1, 3)
    .map((one) => one.getText())
    .join(", ");
}
