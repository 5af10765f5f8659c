import { same } from "#check";
import { toCard, toKite, toKiteAgain, toListing, toWire } from "./models.gen.js";

const wire = { id: "1", status: "own", attributes: { wing_span: 2, colour: "red", shop_url: "u", status: "nested" } };
const kite = { id: "1", wingSpan: 2, colour: "red", website: "u" };

same([toKite(wire), toKiteAgain(wire)], [kite, kite]);
same(JSON.stringify(toKite({ ...wire, attributes: null as never })), '{"id":"1"}');
same(toCard(wire), { status: "own", colour: "red", attributes: { colour: "red" } });
same(toListing(wire), { ...kite, status: "own", saleStatus: "nested" });
same(toWire(toListing(wire)), wire);
