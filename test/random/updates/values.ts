// The values that an update replaces whole: scalars, collections and unions.
import type { Draw } from "../draw.js";
import type { Node, ObjectNode, Slot } from "../grammar.js";
import { both } from "../link.js";

/** These convert alike from a typed patch and from `unknown`. */
const SCALARS = [
  "string",
  "number",
  "boolean",
  "string to number",
  "number to string",
  "string to Date",
  "string to bigint",
];

const slot = (node: Node): Slot => ({ node, ...both(() => ({ null: false, undefined: false, optional: false })) });

export const drawScalar = (draw: Draw): Node => ({ kind: "scalar", name: draw.pick(SCALARS) });

/** Its target has a field with a default, which an item or a variant gets as in a converter. */
function drawItem(draw: Draw, name: string): ObjectNode {
  const members = both(() => ({ member: "field" as const }));
  return {
    kind: "object",
    fields: [{ ...slot(drawScalar(draw)), name, match: "same", extra: "none", members }],
    leftover: "default",
    ...both(() => ({ form: "inline" as const })),
  };
}

export function drawReplaced(draw: Draw): Node {
  const item = slot(draw.oneIn(3) ? drawItem(draw, "total") : drawScalar(draw));
  const [list, keyed] = [draw.pick(["array", "Set"] as const), draw.pick(["Record", "Map"] as const)];
  return draw.pick<Node>([
    { kind: "list", item, from: { list: "array" }, to: { list } },
    { kind: "keyed", item, keys: "string", from: { keyed: "Record" }, to: { keyed } },
    { kind: "variants", variants: [drawItem(draw, "last4"), drawItem(draw, "iban")], by: "discriminant", named: false },
  ]);
}
