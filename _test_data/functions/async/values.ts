import { ok, rejects, same } from "#check";
import { Missing } from "./functions.js";
import type { Holder, Ring } from "./models.js";
import {
  convertEventSliceToEventDtoSlice,
  convertFallibleToFallibleDto,
  convertHolderToHolderDto,
  convertPlainToPlainDto,
  convertRingToRingDto,
  convertTreeToTreeDto,
} from "./out.js";

const [one, two, bad] = [{ id: 1 }, { id: 2 }, { id: -1 }];

same(convertPlainToPlainDto({ count: 1 }), { count: "1" });

same(
  await convertEventSliceToEventDtoSlice([
    { kind: "close", at: 1 },
    { kind: "open", by: [one] },
  ]),
  [
    { kind: "close", at: "1" },
    { kind: "open", by: ["user 1"] },
  ],
);
const returned = await rejects(
  convertEventSliceToEventDtoSlice([
    { kind: "close", at: 1 },
    { kind: "open", by: [one, bad] },
  ]),
  [1, "by", 1],
  "convert Event[1].by[1] -> EventDto[1].by[1] failed: nobody has -1",
);
ok(returned.cause instanceof Missing);
const thrown = await rejects(convertEventSliceToEventDtoSlice([{ kind: "open", by: [{ id: 0 }] }]), [0, "by", 0]);
ok(thrown.cause instanceof RangeError);

const holder: Holder = {
  map: new Map([["a", one]]),
  keys: new Map([[one, 5]]),
  set: new Set([one, two]),
  record: { a: [one] },
  toRecord: new Map([
    ["__proto__", one],
    ["b", null],
  ]),
  toMap: { a: two },
  toList: new Set([two]),
  tuple: [1, one, two],
  either: one,
  maybe: null,
  inline: { deep: two },
};
same(await convertHolderToHolderDto(holder), {
  map: new Map([["a", "user 1"]]),
  keys: { "user 1": 5 },
  set: new Set(["user 1", "user 2"]),
  record: { a: ["user 1"] },
  toRecord: { ["__proto__"]: "user 1", b: null },
  toMap: new Map([["a", "user 2"]]),
  toList: ["user 2"],
  tuple: ["1", "user 1", "user 2"],
  either: "user 1",
  inline: { deep: "user 2" },
});
const broken: [Partial<Holder>, (string | number)[]][] = [
  [{ map: new Map([["k", bad]]) }, ["map", "k"]],
  [
    {
      keys: new Map([
        [one, 1],
        [{ id: 1 }, 2],
      ]),
    },
    ["keys", 1],
  ],
  [{ set: new Set([one, bad]) }, ["set", 1]],
  [{ record: { "a b": [one, bad] } }, ["record", "a b", 1]],
  [{ toRecord: new Map([["k", bad]]) }, ["toRecord", "k"]],
  [{ toMap: { k: bad } }, ["toMap", "k"]],
  [{ toList: new Set([bad]) }, ["toList", 0]],
  [{ tuple: [1, bad] }, ["tuple", 1]],
  [{ tuple: [1, one, two, bad] }, ["tuple", 3]],
  [{ either: bad }, ["either"]],
  [{ maybe: bad }, ["maybe"]],
  [{ inline: { deep: bad } }, ["inline", "deep"]],
];
for (const [change, path] of broken) await rejects(convertHolderToHolderDto({ ...holder, ...change }), path);

await rejects(convertTreeToTreeDto({ owner: one, children: [{ owner: bad, children: [] }] }), ["children", 0, "owner"]);

const fallible = { tagged: "y", never: "abc", later: "5", lookup: one, found: bad, soon: false };
same(await convertFallibleToFallibleDto(fallible), {
  tagged: true,
  never: 3,
  later: 5n,
  lookup: 10,
  found: null,
  soon: 2,
});
same((await rejects(convertFallibleToFallibleDto({ ...fallible, tagged: "?" }), ["tagged"])).cause, { code: 7 });
same(
  (await rejects(convertFallibleToFallibleDto({ ...fallible, never: "?" }), ["never"], /failed: no count$/)).cause,
  "no count",
);
same((await rejects(convertFallibleToFallibleDto({ ...fallible, later: "?" }), ["later"])).cause, "no big");
await rejects(convertFallibleToFallibleDto({ ...fallible, lookup: bad }), ["lookup"], /a value is required/);

const tree = { owner: one, children: [] };
const ring: Ring = { owner: one, tree };
ring.next = { owner: two, tree, next: ring };
const counter = { rings: 0 };
const made = await convertRingToRingDto(ring, counter);
ok(made.ok && made.value.next?.next === made.value && made.value.next.tree === made.value.tree);
same([made.value.tree, counter.rings], [{ owner: "user 1", children: [] }, 2]);
