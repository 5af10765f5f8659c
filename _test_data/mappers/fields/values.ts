import { ok, rejects, same } from "#check";
import * as out from "./a.mapper.gen.js";

const billing = { street: "Main", zip: 12 };
const order = {
  code: "ab",
  town: "Oslo",
  at: new Date(5000),
  shipping: billing,
  billing,
  payload: '{"count":"2","more":1}',
};
same(await out.toOrderDto(order), {
  kind: "order",
  number: "AB",
  at: 5,
  shipping: { street: "Main", zip: "12", city: "Oslo" },
  billing: { street: "Main", zip: "12" },
  totals: { net: 12n, label: "ab to Oslo" },
  payload: { count: 2 },
  "x-trace": [{ id: "2" }],
});
same((await out.toOrderDto({ ...order, shipping: null })).shipping, null);
ok((await rejects(out.toOrderDto({ ...order, code: "" }), [], /x-trace/)).cause instanceof RangeError);
await rejects(out.toOrderDto({ ...order, payload: "{}" }), ["count"], /OrderDto.payload.count/);

const contact = { name: "Ann", location: { town: "Oslo" } };
same(out.convertContactToContactDto(contact), { name: "Ann", address: { city: "Oslo" } });
same(out.convertContactDtoToContact({ name: "Ann", address: { city: "Oslo" } }), contact);

same(out.updateMemberFromNamePatch({ fullName: "A B", age: 1 }, { age: "2" }), { fullName: "A B", age: 2 });
same(out.updateMemberFromNamePatch({ fullName: "A B", age: 1 }, { first: "C", last: "D" }), {
  fullName: "C D",
  age: 1,
});

ok(out.convertUnknownToLogin({ User: "a", more: 1 }).accepts('{"User":"a","more":1}'.length));

same(await out.convertPetToPetCard({ kind: "cat", name: "Tom", lives: 9 }), { name: "Tom", title: "Tom the cat" });
same(await out.convertPetToPetCard(null), null);
