// Enums and user functions: the types without parts that need a declaration.
import type { Choice, NodeOf } from "./grammar.js";
import { both, type Link, type Scope } from "./link.js";

const upper = (name: string) =>
  name.replaceAll(/(?<=[a-z])(?=[A-Z])/g, "_").replaceAll(/[a-z]/g, (c) => c.toUpperCase());

export function enumLink(node: NodeOf<"enum">, scope: Scope): Link {
  const { names } = node;
  // The numbers run in opposite directions, so a match by number gives the wrong member.
  const values = both((side) =>
    names.map((name, index) => {
      const { style } = node[side];
      if (style === "numeric") return side === "from" ? index : names.length - index - 1;
      return style === "literals" ? name : style === "upper" ? upper(name) : `${side}:${index}`;
    }),
  );
  const types = both((side) => {
    const texts = values[side].map((value) => JSON.stringify(value));
    if (node[side].style === "literals" || node[side].style === "upper") return `(${texts.join(" | ")})`;
    const type = scope.typeName("Kind");
    scope.declare(`enum ${type} { ${names.map((name, index) => `${name} = ${texts[index]}`).join(", ")} }`);
    return type;
  });
  const checked = names.length > 1 && types.from !== types.to;
  return {
    ...types,
    sample(draw) {
      const index = draw.below(names.length);
      const value = node.from.style === "numeric" ? 99 : "stranger";
      return { ...both((side) => values[side][index]), spoiled: checked ? { value, path: [] } : undefined };
    },
  };
}

export const CONTEXT = { unit: "#" };

/** A function from a type of its own to text, and one back, so that neither fits any other field. */
export function functionLink(node: NodeOf<"function">, scope: Scope): Link {
  const [box, key, error] = [scope.typeName("Box"), scope.fresh("boxed"), scope.global("Error")];
  const [bad, text, failure] = [`box.${key} < 0`, `"#" + box.${key}`, `new ${error}("negative")`];
  const guard = `if (${bad}) throw ${failure};`;
  const signatures: Record<Choice<"flavour">, string> = {
    throws: `): string { ${guard} return ${text}; }`,
    error: `): string | ${error} { return ${bad} ? ${failure} : ${text}; }`,
    result: `): { ok: true; value: string } | { ok: false; error: string } { return ${bad} ? { ok: false, error: "negative" } : { ok: true, value: ${text} }; }`,
    async: `): ${scope.global("Promise")}<string> { ${guard} return ${text}; }`,
    context: `, given: { unit: string }): string { ${guard} return given.unit + box.${key}; }`,
  };
  const name = scope.claim(scope.global(node.name) === node.name ? node.name : undefined, "show");
  scope.declare(`interface ${box} { ${key}: number }`);
  scope.declare(`${node.flavour === "async" ? "async " : ""}function ${name}(box: ${box}${signatures[node.flavour]}`);
  scope.declare(`const ${scope.fresh("parse")} = (text: string): ${box} => ({ ${key}: +text.slice(1) });`);
  return {
    from: box,
    to: "string",
    sample(draw) {
      const count = draw.below(100);
      return { from: { [key]: count }, to: `#${count}`, spoiled: { value: { [key]: -1 }, path: [] } };
    },
  };
}

/** Functions that only a tag reaches, between types that also have a built-in. */
export function namedFunctionLink(scope: Scope): Link & { tag: string } {
  const [there, back] = [scope.fresh("there"), scope.fresh("back")];
  scope.declare(`function ${there}(n: number): string { if (n < 0) throw "negative"; return "n" + n; }`);
  scope.declare(`function ${back}(text: string): number { return +text.slice(1); }`);
  return {
    from: "number",
    to: "string",
    tag: `func-to=${there} func-from=${back}`,
    sample(draw) {
      const count = draw.below(100);
      return { from: count, to: `n${count}`, spoiled: { value: -1, path: [] } };
    },
  };
}
