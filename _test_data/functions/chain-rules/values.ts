import { fails, same } from "#check";
import { Crate, Ref } from "./models.js";
import { convertShelfToShelfDto } from "./out.js";

const shelf = { parts: new Crate([{ n: "1" }]), top: new Ref({ n: "2" }), counts: new Set(["3", "4"]) };
same(convertShelfToShelfDto(shelf), { parts: [{ n: 1 }], top: { n: 2 }, counts: { sum: 7 } });
fails(() => convertShelfToShelfDto({ ...shelf, parts: new Crate([{ n: "x" }]) }), ["parts", 0, "n"]);
