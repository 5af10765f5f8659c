import { fails, same } from "#check";
import * as out from "./a.mapper.gen.js";

const leaf = { value: "2", note: null, meta: { depth: "1", last: null }, children: [] };
const tree = { value: "1", note: "5", meta: { depth: "0", last: "2" }, children: [leaf] };
const numbers = {
  value: 1,
  note: 5,
  meta: { depth: 0, last: 2 },
  children: [{ value: 2, meta: { depth: 1, last: null }, children: [] }],
};
same(out.mapTree(Number, tree), numbers);
same(new out.Trees().mapTreeSlice(Number, [tree]), [numbers]);

const wire = { account_id: 1, custom: { vip: true }, links: [{ to: { vip: false }, rank: "2" }] };
const account = {
  accountId: "1",
  custom: { vip: true },
  links: [{ to: { vip: false }, rank: 2 }],
  all: [{ vip: true }, { vip: false }],
};
const vip: boolean = out.toAccount(wire).custom.vip;
same(vip, true);
same(out.toSession({ token: "t", account: wire }), { token: "t", account });

const books = (year: string) => ({ value: { year }, meta: { depth: "0", last: null }, children: [] });
same(out.convertShelfToShelfDto({ books: books("1999"), owner: wire }), {
  books: { value: { year: 1999 }, meta: { depth: 0, last: null }, children: [] },
  owner: account,
});
fails(() => out.convertShelfToShelfDto({ books: books("x"), owner: wire }), ["books", "value", "year"]);

same(out.convertBoxToBoxWire({ content: 1, packedAt: new Date(0) }), {
  ok: true,
  value: { content: 1, packed_at: "1970-01-01T00:00:00.000Z" },
});
same(out.convertBoxWireToBox({ content: 1, packed_at: "soon" }).ok, false);
