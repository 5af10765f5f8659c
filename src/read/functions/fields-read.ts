import { ts } from "../../compiler/compiler.js";
import { bodyOf, nodesIn } from "../../compiler/types.js";
import { isDefined } from "../../support/collections.js";

/** Returns the fields that a function reads of one parameter, or undefined if it uses that in any other way. */
export function fieldsReadOf(
  declaration: ts.Signature["declaration"],
  position: number,
): readonly string[] | undefined {
  const body: ts.Node | undefined = bodyOf(declaration);
  const parameters: readonly ts.Node[] = declaration?.parameters ?? [];
  const parameter: ts.Node | undefined = parameters[position];
  if (body === undefined || parameters.some((one) => ts.isParameter(one) && one.dotDotDotToken)) return undefined;
  if (parameter === undefined || !ts.isParameter(parameter)) return [];
  const { name } = parameter;
  const reads: (string | undefined)[] = ts.isObjectBindingPattern(name)
    ? name.elements.map((part) => (part.dotDotDotToken ? undefined : (part.propertyName ?? part.name).getText()))
    : nodesIn(body)
        .filter((node) => ts.isIdentifier(node) && node.text === name.getText())
        .filter(
          (node) => (node.parent as ts.NamedDeclaration).name !== node || ts.isShorthandPropertyAssignment(node.parent),
        )
        .map(({ parent }) => (ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined));
  return !ts.isArrayBindingPattern(name) && reads.every(isDefined) ? reads : undefined;
}
