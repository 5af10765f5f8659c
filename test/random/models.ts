// Turns a pair into source text, mapping options and values. Nothing here or below it imports from src/.
import { keyedLink, listLink, tupleLink } from "./collections.js";
import { fixedField } from "./fields.js";
import type { Node, NodeOf, Pair } from "./grammar.js";
import { enumLink, functionLink } from "./leaves.js";
import { both, type Link, Scope, spoilOne } from "./link.js";
import { objectLink } from "./objects.js";
import { scalarLink } from "./scalars.js";

export interface Models {
  pair: Pair;
  source: string;
  link: Link;
  options: Record<string, boolean | string>;
  /** It was built to convert, and its values are known. */
  convertible: boolean;
}

export function modelsOf(pair: Pair): Models {
  const scope = new Scope(pair.typeNames);
  const link = named(linkOf(pair.root, scope), scope);
  const convertible = pair.family === "convertible";
  const options: Models["options"] = {
    recursive: true,
    epoch: "milliseconds",
    castBrands: true,
    name: "convert",
    ...(convertible && scope.invertible ? { inverse: true, inverseName: "invert" } : {}),
    ...pair.options,
    // A cycle cannot be kept through a constructor.
    ...(convertible && scope.hasCycleInParameter ? { cycles: "throw" } : {}),
  };
  return { pair, source: `${scope.declarations.join("\n")}\n`, link, options, convertible };
}

export function linkOf(node: Node, scope: Scope): Link {
  switch (node.kind) {
    case "scalar":
      return scalarLink(node.name, scope);
    case "enum":
      return enumLink(node, scope);
    case "function":
      return functionLink(node, scope);
    case "list":
      return listLink(node, scope, linkOf);
    case "keyed":
      return keyedLink(node, scope, linkOf);
    case "tuple":
      return tupleLink(node, scope, linkOf);
    case "object":
      return objectLink(node, scope, linkOf);
    case "variants":
      return variantsLink(node, scope);
    case "mixed": {
      const list: Node = { kind: "list", item: node.item, from: { list: "array" }, to: { list: "array" } };
      return unionOf([scalarLink(node.scalar, scope), linkOf(node.object, scope), linkOf(list, scope)]);
    }
    case "self":
      return selfLink(node, scope);
    case "shared":
      return sharedLink(node.node, scope);
    case "untyped":
      return { ...linkOf(node.node, scope), from: "unknown" };
    case "unrelated":
      return { ...linkOf(node.left, scope), to: linkOf(node.right, scope).to, constant: undefined };
  }
}

function named(link: Link, scope: Scope): Link {
  const names = both((side) => {
    if (!/^[({]/.test(link[side])) return link[side];
    const name = scope.typeName("Named");
    scope.declare(`type ${name} = ${link[side]};`);
    return name;
  });
  return { ...link, ...names };
}

function unionOf(members: Link[]): Link {
  return {
    ...both((side) => `(${members.map((member) => member[side]).join(" | ")})`),
    sample: (draw) => draw.pick(members).sample(draw),
  };
}

function variantsLink(node: NodeOf<"variants">, scope: Scope): Link {
  const members = node.variants.map((variant, index) => {
    const tag = ["card", "bank", "cash"][index]!;
    const value = both((side) => (side === "to" && node.by === "renamed" ? tag.toUpperCase() : tag));
    const mark = both((side) =>
      node.by === "key" ? { name: `${tag}Only`, type: "string" } : { name: "kind", type: `"${value[side]}"` },
    );
    return objectLink(variant, scope, linkOf, [fixedField(mark, value.from, value.to)]);
  });
  return node.named ? named(unionOf(members), scope) : unionOf(members);
}

function selfLink({ outermost, many }: NodeOf<"self">, scope: Scope): Link {
  const model = scope.enclosing.at(outermost ? 0 : -1);
  if (model === undefined) return scalarLink("string", scope);
  scope.backReferences++;
  return {
    ...both((side) => (many ? `${model[side]}[]` : `{ next: ${model[side]} | null }`)),
    sample(draw) {
      const parts = draw.fuel-- > 0 ? [model.sample(draw)] : [];
      const wrap = (values: unknown[]) => (many ? values : { next: values[0] ?? null });
      return {
        ...both((side) => wrap(parts.map((part) => part[side]))),
        spoiled: spoilOne(draw, parts, () => [many ? 0 : "next"], wrap),
      };
    },
  };
}

/** One type on both sides. */
function sharedLink(node: Node, scope: Scope): Link {
  const { shared, enclosing } = scope;
  Object.assign(scope, { shared: true, enclosing: [] });
  const link = linkOf(node, scope);
  Object.assign(scope, { shared, enclosing });
  return {
    ...both(() => link.from),
    sample(draw) {
      const { from } = link.sample(draw);
      return { from, to: from };
    },
  };
}
