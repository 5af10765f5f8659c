import { sampleSlot, withAbsence } from "./absence.js";
import type { Node, NodeOf, Slot } from "./grammar.js";
import { both, type Link, put, type Sample, type Scope, type Side, spoilOne } from "./link.js";
import { RECORD_KEYS } from "./names.js";

export type LinkOf = (node: Node, scope: Scope) => Link;

/** An item has no key to miss. `defined` is for places where `undefined` means that there is no item. */
function itemLink(slot: Slot, scope: Scope, linkOf: LinkOf, defined = false): Link {
  const link = linkOf(slot.node, scope);
  const absence = both((side) => ({ ...slot[side], optional: false, undefined: slot[side].undefined && !defined }));
  return {
    ...both((side) => withAbsence(link[side], absence[side])),
    sample: (draw) => sampleSlot(draw, link, absence),
  };
}

const distinct = (items: Sample[]) =>
  items.filter((item, index) => items.findIndex(({ from, to }) => from === item.from || to === item.to) === index);

export function listLink(node: NodeOf<"list">, scope: Scope, linkOf: LinkOf): Link {
  const item = itemLink(node.item, scope, linkOf);
  const isSet = (side: Side) => node[side].list.endsWith("Set");
  const make = (side: Side, values: unknown[]) => (isSet(side) ? new Set(values) : values);
  return {
    ...both((side) => {
      if (isSet(side)) return `${scope.global(node[side].list)}<${item[side]}>`;
      return node[side].list === "array" ? `(${item[side]})[]` : `(readonly (${item[side]})[])`;
    }),
    sample(draw) {
      const drawn = Array.from({ length: draw.below(4) }, () => item.sample(draw));
      const items = isSet("from") || isSet("to") ? distinct(drawn) : drawn;
      return {
        ...both((side) =>
          make(
            side,
            items.map((sample) => sample[side]),
          ),
        ),
        spoiled: spoilOne(
          draw,
          items,
          (index) => [index],
          (values) => make("from", values),
        ),
      };
    },
  };
}

export function keyedLink(node: NodeOf<"keyed">, scope: Scope, linkOf: LinkOf): Link {
  const item = itemLink(node.item, scope, linkOf, true);
  const isMap = (side: Side) => node[side].keyed.endsWith("Map");
  const isNumber = (side: Side) => node.keys === "number" || node.keys === (side === "to" ? "parsed" : "printed");
  const keyOn = (side: Side, key: string) => (isNumber(side) && isMap(side) ? Number(key) : key);
  const make = (side: Side, keys: string[], values: unknown[]) =>
    isMap(side)
      ? new Map(keys.map((key, index) => [keyOn(side, key), values[index]]))
      : keys.reduce((record, key, index) => put(record, key, values[index]), {});
  return {
    ...both((side) => {
      const [form, key] = [node[side].keyed, isNumber(side) ? "number" : "string"];
      return form === "index" ? `{ [key: ${key}]: ${item[side]} }` : `${scope.global(form)}<${key}, ${item[side]}>`;
    }),
    sample(draw) {
      const pool = node.keys === "string" ? RECORD_KEYS : ["0", "7", "-3", "1.5"];
      const keys = [...new Set(Array.from({ length: draw.below(4) }, () => draw.pick(pool)))];
      const items = keys.map(() => item.sample(draw));
      return {
        ...both((side) =>
          make(
            side,
            keys,
            items.map((sample) => sample[side]),
          ),
        ),
        spoiled: spoilOne(
          draw,
          items,
          (index) => [keyOn("from", keys[index]!)],
          (values) => make("from", keys, values),
        ),
      };
    },
  };
}

export function tupleLink({ items, tail }: NodeOf<"tuple">, scope: Scope, linkOf: LinkOf): Link {
  const links = (tail === "array" ? items.slice(-1) : items).map((slot, index) => {
    if (tail !== "optional" || index < items.length - 1) return itemLink(slot, scope, linkOf);
    // An optional item would take a `null` by being left out.
    return itemLink({ ...slot, to: { ...slot.to, null: slot.to.null || slot.from.null } }, scope, linkOf, true);
  });
  const [head, last] = [links.slice(0, -1), links.at(-1)!];
  return {
    ...both((side) => {
      const type = last[side];
      if (tail === "array") return side === "from" ? `[${type}, ${type}]` : `(${type})[]`;
      const end = { none: type, optional: `(${type})?`, rest: `...(${type})[]` }[tail];
      return `[${[...head.map((link) => link[side]), end].join(", ")}]`;
    }),
    sample(draw) {
      const count = { none: 1, optional: draw.below(2), rest: draw.below(3), array: 2 }[tail];
      const parts = [...head, ...Array<Link>(count).fill(last)].map((link) => link.sample(draw));
      return {
        ...both((side) => parts.map((sample) => sample[side])),
        spoiled: spoilOne(
          draw,
          parts,
          (index) => [index],
          (values) => values,
        ),
      };
    },
  };
}
