import { fails, ok, same } from "#check";
import {
  readClub,
  readFees,
  toDive,
  toDiveView,
  toMember,
  toPrice,
  toPriceSlice,
  toView,
  toViewSlice,
} from "./models.gen.js";
import { Level, Locker, Money } from "./models.js";

const copied = [
  "nick",
  "photo",
  "level",
  "since",
  "club",
  "depths",
  "marks",
  "best",
  "gear",
  "balance",
  "locker",
  "sizes",
];
const all = (keys: string[], value: unknown) => Object.fromEntries(keys.map((key) => [key, value]));
const unreached = { city: undefined, tags: [] };

same(toView(all([...copied, "home", "buddies", "tags", "motto"], null) as never), {
  ...all([...copied, "buddyNames", "motto", "joined"], null),
  ...unreached,
});
same(toView({} as never), { ...all([...copied, "buddyNames", "joined"], undefined), ...unreached });

const club = { name: "Reef", fee: 1 };
const holes = {
  level: "pro",
  depths: [1, null],
  marks: new Map([
    ["a", null],
    ["b", club],
  ]),
  best: [null, club],
  gear: { kind: "tank", litres: null },
  balance: { amount: null },
  locker: { size: null, code: 7 },
  buddies: [club, null],
  motto: "",
};
same(toView(holes as never), {
  ...all([...copied, "joined"], undefined),
  ...unreached,
  level: Level.Pro,
  depths: ["1", null],
  marks: { a: null, b: { name: "Reef" } },
  best: [null, { name: "Reef" }],
  gear: { kind: "tank", litres: null },
  balance: new Money(null as never),
  locker: Object.assign(new Locker(), { size: null, code: "7" }),
  buddyNames: ["Reef", undefined],
});
same([toView(null as never), toViewSlice(null as never), toViewSlice([null as never])], [null, null, [null]]);

// A value that is present is still checked, and a variant cannot be chosen without its discriminant.
fails(() => toView({ level: "master" } as never), ["level"]);
fails(() => toView({ gear: { kind: null } } as never), ["gear", "kind"]);

same(toDive(toDiveView({ depth: 1, next: null as never })), { depth: 1, next: null });
const loop = { depth: null, next: {} };
loop.next = loop;
const view = toDiveView(loop as never);
ok(view.next === view);

same(await toPrice({ fee: null } as never), { ok: true, value: { fee: null } });
same(await toPriceSlice([club, null as never]), { ok: true, value: [{ fee: "1" }, null] });
same(await toPriceSlice(null as never), { ok: true, value: null });

same(toMember({ homeCity: null, clubName: null }), { home: { city: null }, club: null });
same(toMember({}), { club: { name: undefined } });

fails(() => readClub({ name: null, fee: 1 }), ["name"]);
fails(() => readClub(null), []);
fails(() => readFees([1, null]), [1]);
