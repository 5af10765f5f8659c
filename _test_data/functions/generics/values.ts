import { same } from "#check";
import {
  convertGenericToGenericDto,
  convertNamedToNamedDto,
  convertRankedToRankedDto,
  convertWrappedToWrappedDto,
} from "./out.js";

const day = new Date(86_400_000);
same(
  convertGenericToGenericDto({
    small: 1,
    big: 2n,
    user: "u",
    orders: ["o"],
    box: { content: day },
    maybe: { content: null },
    day,
    ms: day,
    flag: true,
  }),
  {
    small: "#1",
    big: "#2",
    user: "U",
    orders: ["O"],
    box: day,
    maybe: null,
    day: "1970-01-02",
    ms: 86_400_000,
    flag: "Y",
  },
);
same(
  convertRankedToRankedDto({ cat: { lives: 9 }, dog: { tricks: 2 }, fish: { fins: 3 }, noFish: null, text: "yes" }),
  {
    cat: "cat with 9",
    dog: "late dog with 2",
    fish: "fish with 3",
    noFish: "no fish",
    text: true,
  },
);
same(
  convertNamedToNamedDto({
    price: 150,
    prices: [200, null],
    name: " a ",
    title: " b ",
    dog: { tricks: 1 },
    plain: 4,
    json: '{"lives":7}',
  }),
  {
    price: "$1.5",
    prices: ["$2", null],
    name: "a",
    title: " b ",
    dog: "early dog with 1",
    plain: "4",
    json: { lives: 7 },
  },
);
const wrapped = convertWrappedToWrappedDto({
  lazy: Promise.resolve({ lives: 3 }),
  outcome: { lives: 0 },
  problem: { tricks: 0 },
});
same(
  [await wrapped.lazy, wrapped.outcome, wrapped.problem],
  [3, { ok: false, error: "gone" }, new RangeError("untrained")],
);
