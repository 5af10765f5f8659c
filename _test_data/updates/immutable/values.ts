import { fails, ok, rejects, same } from "#check";
import { Counter, Crate, Driver, Leg, Permit, Seal, type Shipment, Span, Stop, type Trip, Weight } from "./models.js";
import { editShipment } from "./out.js";
import { readTrip } from "./read.js";
import { applyRow } from "./row.js";

const shipment = (): Shipment => ({
  name: "s",
  net: Weight.NONE,
  gross: Weight.NONE,
  load: { crate: new Crate(Weight.NONE, { width: 1, inner: { depth: 2 } }, new Counter(), "red") },
  window: Span.between(1, 5),
  seal: new Seal({ code: "a", marks: ["m"], hint: "h" }),
  stops: [new Stop(1, "Ely", false), new Stop(2, "Rye", false)],
  drivers: [new Driver(1, "a")],
});

// Each field that shares an instance gets its own new one, with what the constructor computes.
const weighed = editShipment(shipment(), { net: { amount: "5" }, gross: { unit: "lb" } });
same([weighed.net, weighed.gross, Weight.NONE], [new Weight(5, "kg"), new Weight(0, "lb"), new Weight(0, "kg")]);
ok(editShipment(shipment(), { net: {} }).net === Weight.NONE, "an empty patch keeps the instance");
ok(editShipment(shipment(), { net: { unit: "kg" } }).net === Weight.NONE, "so do equal values");
same(editShipment(shipment(), { tare: { amount: "1", unit: "g" } }).tare, new Weight(1, "g"));
fails(() => editShipment(shipment(), { tare: { amount: "1" } }), ["tare", "unit"]);

// Several levels, and writable fields beside readonly ones.
const packed = shipment();
const { load } = packed;
const { crate } = load;
delete crate.note;
editShipment(packed, { load: { crate: { colour: "blue", counter: { scans: 1 }, size: { inner: {} } } } });
ok(load.crate === crate, "without a change of a readonly field, the instance stays");
editShipment(packed, {
  load: { crate: { weight: { amount: "2" }, size: { inner: { depth: 9 } }, counter: { scans: 2 }, colour: "tan" } },
});
ok(packed.load === load && load.crate !== crate && load.crate.counter === crate.counter, "only the crate is new");
same([crate.weight.amount, crate.size.inner.depth, crate.colour], [0, 2, "blue"]);
same(
  { ...load.crate },
  {
    serial: crate.serial,
    note: undefined,
    weight: new Weight(2, "kg"),
    size: { width: 1, inner: { depth: 9 } },
    counter: Object.assign(new Counter(), { scans: 2 }),
    colour: "tan",
  },
);

// Private state behind getters.
const { window } = editShipment(shipment(), { window: { end: 7 } });
same([window.start, window.end], [1, 7]);
const refused = shipment();
fails(() => editShipment(refused, { name: "t", window: { end: 0 } }), ["window"], /ends before/);
same([refused.name, refused.window.end], ["s", 5]);
const sealed = shipment();
const { seal } = sealed;
editShipment(sealed, { seal: { code: "b", holder: "x" } });
same([sealed.seal.getCode(), sealed.seal.getHolder(), sealed.seal.marks, sealed.seal.hint], ["b", "x", ["m"], "h"]);
same([seal.getCode(), seal.getHolder()], ["a", ""]);

const routed = shipment();
const [[ely, rye], [driver]] = [routed.stops, routed.drivers];
editShipment(routed, {
  stops: [
    { id: 2, done: true },
    { id: 1, town: "Ayr" },
  ],
  drivers: [{ id: 1, name: "b" }],
});
same([routed.stops, ely?.town], [[new Stop(2, "Rye", true), new Stop(1, "Ayr", false)], "Ely"]);
ok(routed.stops[0] === rye && routed.drivers[0] === driver && driver?.name === "b", "the other items stay");

class LastStop extends Stop {}
fails(
  () => editShipment({ ...shipment(), stops: [new LastStop(1, "Ely", false)] }, { stops: [{ id: 1, town: "Ayr" }] }),
  ["stops", 0],
  /subclass LastStop/,
);

// Flat keys, untyped data, a class that holds itself, and an async factory.
const [permit, leg] = [await Permit.issue("A", 1), new Leg(1, new Leg(2, null))];
const trip = (): Trip => ({ window: Span.between(1, 5), permit, leg });
const flat = await applyRow(trip(), { window_end: 6, permit_days: 3 });
same([flat.window.start, flat.window.end, flat.permit], [1, 6, await Permit.issue("A", 3)]);
const read = await readTrip(trip(), { window_start: "2", permit: { zone: "B" }, leg: { next: { miles: 4 } } });
same([read.window.start, read.window.end, read.permit.zone, read.leg], [2, 5, "B", new Leg(1, new Leg(4, null))]);
same([permit.zone, permit.days, leg.next?.miles], ["A", 1, 2]);
await rejects(applyRow(trip(), { permit_days: 0 }), [], /too short/);
const issues = await readTrip(trip(), { window: { end: 0 }, leg: { miles: "far" } }).then(
  () => [],
  (error: { issues: { path: unknown }[] }) => error.issues.map(({ path }) => path),
);
same(issues, [["window"], ["leg", "miles"]]);
