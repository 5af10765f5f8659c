import { ok, same } from "#check";
import { copy } from "./out.js";
import { copyShared } from "./shared.js";

class Observable {
  readonly [Symbol.toStringTag]?: string;
  constructor(
    private readonly held: Iterable<unknown>,
    tag: string,
  ) {
    this[Symbol.toStringTag] = tag;
  }
  [Symbol.iterator](): Iterator<unknown> {
    return this.held[Symbol.iterator]();
  }
}
const observed = <T extends Iterable<unknown>>(held: T, tag = "Observable"): T =>
  new Observable(held, tag) as unknown as T;

const tags = observed(new Set(["a"]));
const board = {
  tags,
  list: observed([1]),
  byDay: observed(new Map([["mon", observed(new Set([2]))]])),
  groups: { g: tags },
  cards: observed(new Set([{ title: "t" }])),
  either: observed(new Set(["b"]), "Set"),
};
const plain = {
  tags: new Set(["a"]),
  list: [1],
  byDay: new Map([["mon", new Set([2])]]),
  groups: { g: new Set(["a"]) },
  cards: new Set([{ title: "t" }]),
  either: new Set(["b"]),
};
same(copy(board), plain);
const shared = copyShared(board);
same(shared, plain);
ok(shared.tags === shared.groups["g"]);
