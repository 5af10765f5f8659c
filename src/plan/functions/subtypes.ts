import { type Field, lineageOf, membersOf, readonlyViewOf, type Shape } from "../../model/shape.js";
import { type Planner, pairKey } from "../core/job.js";
import { isLeaf, shapesIn } from "../core/type-walk.js";

/** A generic type can expand without end. */
const MAX_PAIRS: number = 500;

/**
 * Whether a value that the target accepts still needs converting, at any depth: it has a field that the target lacks,
 * or a mapping is declared for one of its models.
 */
export function isWiderThan(planner: Planner, source: Shape, target: Shape): boolean {
  const seen: Set<string> = new Set();
  const isWider = (from: Shape, to: Shape): boolean => {
    const pair: string = pairKey(from, to);
    if (from.id === to.id || isLeaf(from) || isLeaf(to) || seen.has(pair) || seen.size > MAX_PAIRS) return false;
    seen.add(pair);
    if (from.kind === "union" || to.kind === "union") {
      return membersOf(from).some((member) => {
        const fitting: Shape[] = membersOf(to).filter((other) => planner.types.accepts(other, member));
        return fitting.length > 0 && fitting.every((other) => isWider(member, other));
      });
    }
    if (from.kind === "object" && to.kind === "object") {
      const { fields, open } = to.members();
      const hasMore = ({ name, slot }: Field): boolean => {
        const twin: Field | undefined = fields.find((field) => field.name === name);
        return twin === undefined ? !open : isWider(slot().shape, twin.slot().shape);
      };
      const own: Field[] = from.members().fields.filter(({ read }) => read === "property");
      return (
        [from, ...lineageOf(from)].some(
          (model) => planner.declared(model, readonlyViewOf(to) ?? to, false).length > 0,
        ) || own.some(hasMore)
      );
    }
    if (from.kind === "object" || to.kind === "object") return false;
    const targets: Shape[] = shapesIn(to);
    return shapesIn(from).some((part, at) => isWider(part, targets[at] ?? targets.at(-1) ?? part));
  };
  return isWider(source, target);
}
