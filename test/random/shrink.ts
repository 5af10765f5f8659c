// fast-check would shrink by one compiler run a candidate. Here a whole round of candidates shares one.
import { CHOICES, type Pair } from "./grammar.js";
import { modelsOf } from "./models.js";
import { pairCase, type PairCase } from "./properties.js";
import { type Failure, failuresOf } from "./run.js";

const CANDIDATES_A_ROUND = 40;
const TEXT = { kind: "scalar", name: "string" };

const nodesIn = (value: any): any[] =>
  typeof value === "object"
    ? Object.values(value).flatMap((part: any) => [...(part.kind ? [part] : []), ...nodesIn(part)])
    : [];

/** Every value that is one step simpler. */
function simpler(value: any, key: string): unknown[] {
  if (value === true) return [false];
  if (typeof value === "string") {
    const simplest = { ...CHOICES, errors: ["throw"], cycles: ["throw"] }[key]?.[0];
    return simplest === undefined || simplest === value ? [] : [simplest];
  }
  if (typeof value !== "object") return [];
  if (Array.isArray(value)) {
    const least = key === "typeNames" ? 0 : key === "variants" ? 2 : 1;
    const shorter = value.length > least ? value.map((_, index) => value.toSpliced(index, 1)) : [];
    return [...shorter, ...value.flatMap((item, index) => simpler(item, "").map((less) => value.with(index, less)))];
  }
  const inner = Object.keys(value).flatMap((name) =>
    simpler(value[name], name).map((less) => ({ ...value, [name]: less })),
  );
  if (key === "root") return [...nodesIn(value).filter(({ kind }) => kind === "object"), ...inner];
  return ["node", "left", "right"].includes(key) ? [TEXT, ...nodesIn(value), ...inner] : inner;
}

function sizeOf(pair: Pair): number {
  const { source, options } = modelsOf(pair);
  const settings = Object.values(options).filter((value) => value !== false && value !== "throw");
  return source.length + 10 * (settings.length + pair.typeNames.length);
}

/** The smallest pair, found before the deadline, that breaks the same property. */
export async function shrink(failure: Failure<PairCase>, deadline: number): Promise<Failure<PairCase>> {
  const size = sizeOf(failure.drawn.pair);
  const candidates = (simpler(failure.drawn.pair, "") as Pair[])
    .map((pair) => ({ pair, size: sizeOf(pair) }))
    .filter((candidate) => candidate.size < size)
    .toSorted((a, b) => a.size - b.size)
    .map(({ pair }) => pair);
  while (candidates.length > 0 && Date.now() < deadline) {
    const failures = await failuresOf(candidates.splice(0, CANDIDATES_A_ROUND).map(pairCase));
    const smaller = failures.find(({ violation }) => violation.property === failure.violation.property);
    if (smaller) return shrink(smaller, deadline);
  }
  return failure;
}
