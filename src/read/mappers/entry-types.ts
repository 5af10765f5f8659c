import { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { nodesIn, placeOfNode } from "../../compiler/types.js";
import { type Place, placeKey } from "../../model/diagnostic.js";
import type { FoundMapper } from "./find.js";

/** Whether the type `Mapper` refuses the text of the entry at this place, so that the mapper's file does not compile. */
export function refusesEntry(checker: Checker, { value }: FoundMapper, place: Place): boolean {
  const entry: ts.PropertyAssignment | undefined = nodesIn(value)
    .filter(ts.isPropertyAssignment)
    .find((node) => placeKey(placeOfNode(node)) === placeKey(place));
  if (entry === undefined || !ts.isStringLiteralLike(entry.initializer)) return false;
  const expected: ts.Type | undefined = checker.getContextualType(entry.initializer);
  return (
    expected !== undefined &&
    !checker.isTypeAssignableTo(checker.getStringLiteralType(entry.initializer.text), expected)
  );
}
