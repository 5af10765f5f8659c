import type { Converter } from "../../model/plan.js";
import { callsIn, stepsOf } from "../../model/walk.js";

export function calleesOf(converter: Converter): Converter[] {
  return callsIn(stepsOf(converter)).map((call) => call.converter);
}

/** Each declared converter, followed by what it needs that no mapping declares. */
export function reachableFrom(declared: readonly Converter[]): Converter[] {
  const all: Set<Converter> = new Set();
  const isDeclared = ({ role }: Converter): boolean => role === "root" || role === "slice";
  for (const root of declared) {
    const reached: Set<Converter> = new Set([root]);
    for (const converter of reached) {
      all.add(converter);
      for (const callee of calleesOf(converter)) if (!all.has(callee) && !isDeclared(callee)) reached.add(callee);
    }
  }
  return [...all];
}

/** The groups of converters that call each other in a circle, each after all that it calls. */
export function componentsOf(
  converters: readonly Converter[],
  callees: ReadonlyMap<Converter, readonly Converter[]>,
): Converter[][] {
  const components: Converter[][] = [];
  const marks: Map<Converter, { readonly order: number; lowest: number; open: boolean }> = new Map();
  const open: Converter[] = [];
  // Tarjan's algorithm, with a stack of its own because a chain of models can be longer than the call stack.
  const path: { readonly converter: Converter; next: number }[] = [];
  const enter = (converter: Converter): void => {
    marks.set(converter, { order: marks.size, lowest: marks.size, open: true });
    open.push(converter);
    path.push({ converter, next: 0 });
  };
  for (const start of converters) {
    if (!marks.has(start)) enter(start);
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const mark = marks.get(top.converter) ?? { order: 0, lowest: 0, open: false };
      const callee: Converter | undefined = callees.get(top.converter)?.[top.next];
      const other = callee && marks.get(callee);
      if (callee !== undefined && other === undefined) {
        enter(callee);
      } else if (other !== undefined) {
        if (other.open) mark.lowest = Math.min(mark.lowest, other.lowest);
        top.next++;
      } else {
        path.pop();
        if (mark.lowest !== mark.order) continue;
        const component: Converter[] = open.splice(open.lastIndexOf(top.converter));
        for (const member of component) Object.assign(marks.get(member) ?? {}, { open: false });
        components.push(component);
      }
    }
  }
  return components;
}
