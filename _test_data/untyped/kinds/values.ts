import { fails, same } from "#check";
import * as out from "./out.js";

same(out.convertUnknownToInput({ DEVICE: "mouse", action: "up", x: 1 }), { device: "mouse", action: "up", x: "1" });
same(out.convertUnknownToInput({ device: "key", code: "a", x: 1 }), { device: "key", code: "a" });
fails(() => out.convertUnknownToInput({ device: "mouse", action: "drag" }), ["action"]);
fails(() => out.convertUnknownToInput([]), [], /an array is not an object$/);

same(out.convertUnknownToMessage({ kind: "text", body: "hi" }), { kind: "text", body: "hi" });
same(out.convertUnknownToMessage({ kind: "video" }), { kind: "other" });

const read = out.convertUnknownToValues;
const bytes = new Uint8Array([104, 105]);
const typed = { bytes, at: new Date(5000), id: 1, width: "auto", meta: { a: 1 }, json: { a: [null] } };
same(read(typed), typed);
same(read({ bytes: "aGk=", at: 5, id: "1", width: "2" }), { bytes, at: new Date(5000), id: "1", width: 2 });
same(read({ pair: ["1", 0], counts: { 1: "2" } }), { pair: [1, new Date(0)], counts: new Map([[1, 2n]]) });
same(read({ contact: { PHONE: 5 } }), { contact: { phone: "5" } });
fails(() => read({ at: new Date(NaN) }), ["at"]);
fails(() => read({ id: NaN }), ["id"]);
fails(() => read({ meta: 1 }), ["meta"]);
fails(() => read({ json: { a: [new Date(0)] } }), ["json", "a", 0]);
fails(() => read({ typo: 1 }), ["typo"], /no field takes the key "typo"$/);

same(out.convertRowToColumn({ WIDTH: "auto", Visible: "yes" }), { width: "auto", visible: true });
fails(() => out.convertRowToColumn({ width: "1" }), ["visible"]);

const login = { name: "ann", at: new Date(0), password: "secret" };
same(out.convertAuditToAuditRow({ raw: [login], json: new Map([["a", login]]) }), {
  raw: [{ name: "ann", at: new Date(0) }],
  json: { a: { name: "ann", at: "1970-01-01T00:00:00.000Z" } },
});

same(out.convertQueryToSearch({ page: "2", ids: ["1"] }), { page: 2, ids: [1] });
fails(() => out.convertQueryToSearch({ page: ["1", "2"] }), ["page"]);

same(out.convertUnknownToLookup({ name: "ann" }), { name: "ann" });
fails(() => out.convertUnknownToLookup({ id: 1, name: "ann" }), ["name"], /"ann" is not allowed here$/);
