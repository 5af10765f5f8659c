import { same } from "#check";
import { patch, refresh } from "./models.gen.js";

const order = () => ({
  note: "old",
  due: new Date(0),
  address: { city: "Bonn", zip: 1 },
  lines: [{ id: 1, count: 2 }],
  total: 9,
});

same(patch(order(), { total: 0 }), order());
same(patch(order(), { note: null, due: null, address: null, lines: null } as never), {
  note: null,
  due: null,
  address: null,
  lines: null,
  total: 9,
});
same(patch(order(), { address: { zip: null } } as never).address, { city: "Bonn", zip: null });

const gappy = { ...order(), lines: [null as never, { id: 1, count: 2 }] };
same(patch(gappy, { lines: [{ id: 1 }, null, { id: 2, count: null }] } as never).lines, [
  { id: 1, count: 2 },
  null,
  { id: 2, count: null },
]);

same(refresh(order(), { NOTE: null, TOTAL: "3", due: 1 }), { ...order(), note: null, total: "3" });
same(refresh(order(), { LINES: [{ ID: 1 }, { ID: 2, COUNT: "3" }] }).lines, [
  { id: 1, count: 2 },
  { id: 2, count: "3" },
]);
