import { same } from "#check";
import { board, enrol } from "./flight.mapper.gen.js";

const kite = { callsign: "Kite" };
const { later, ...rest } = board({ crew: [{ ...kite, pin: "secret" }] });
same(rest, { first: kite, pass: { pilots: [kite], ticket: { code: "made here" } }, ranks: { left: kite } });
same(await Promise.all(later), [kite]);

same(enrol(kite), { pilot: { ...kite, pin: "0000" } });
