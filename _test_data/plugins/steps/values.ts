import { ConversionError } from "datamapper/converts";
import { ok, rejects, same } from "#check";
import * as out from "./out.js";

const lazy = <T>(value: T) => ({ read: () => value });
const order = { parts: lazy(lazy([{ n: "1" }])), code: "a", note: "x", plain: "x" };
same(await out.convertOrderToOrderDto(order), { parts: [{ n: 1 }], code: "0", note: "X!!", plain: "x" });
same("code" in (await out.convertOrderToOrderDto({ ...order, code: "" })), false);

const error = await rejects(
  out.convertOrderToOrderDto({ ...order, parts: lazy(lazy([{ n: "x" }, { n: "y" }])), code: "z" }),
  ["parts", 0, "n"],
);
ok(error instanceof ConversionError);
same(
  error.issues.map(({ path }) => path.join(".")),
  ["parts.0.n", "parts.1.n", "code"],
);

same(out.forced(lazy("4")), 4);
same(out.convertUnknownToLabel({ text: "a" }), { text: "A!!" });
