import { rejects, same } from "#check";
import { type Flight, Roster, Squadron } from "./models.js";
import { convertFlightToFlightLog } from "./out.js";

const pilot = { callsign: "Kite", pin: "secret" };
const card = { callsign: "Kite" };
const flight: Flight = {
  captain: Promise.resolve(pilot),
  relief: Promise.resolve(pilot),
  standby: Promise.resolve(pilot),
  hours: Promise.resolve("12"),
  crew: new Set([pilot]),
  trainees: new Set([pilot]),
  squadron: new Squadron([pilot]),
  roster: new Roster([["left", pilot]]),
  seats: { aircraft: "glider", left: pilot, right: "empty" },
  rows: { length: 1, 0: pilot },
  queue: Object.assign([pilot], { open: true }),
  booked: { aircraft: "glider", left: pilot },
};

const { captain, relief, standby, hours, ...rest } = convertFlightToFlightLog(flight);
same(await Promise.all([captain, relief, standby, hours]), [card, card, card, 12]);
same(rest, {
  crew: [card],
  trainees: [card],
  squadron: new Set([card]),
  roster: new Map([["left", card]]),
  seats: { aircraft: "glider", left: card, right: "empty" },
  rows: { length: 1, 0: card },
  queue: [card],
  booked: { aircraft: "glider", left: card },
});

await rejects(() => convertFlightToFlightLog({ ...flight, hours: Promise.resolve("many") }).hours, ["hours"]);
