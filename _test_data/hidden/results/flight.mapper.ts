import type { Mapper } from "datamapper";
import type { Boarding, Flight, Pilot, Ranked } from "./models.js";

export const boardings = {
  name: "board",
  fields: {
    first: (flight) => flight.crew[0],
    pass: (flight): Boarding["pass"] => ({ pilots: flight.crew, ticket: { code: "made here" } }),
    ranks: (): Record<string, Ranked> => ({ left: { callsign: "Kite", rank: 1 } }),
    later: (flight) => flight.crew.map((pilot) => Promise.resolve(pilot)),
  },
} satisfies Mapper<Flight, Boarding>;

export const enrolments = {
  name: "enrol",
  fields: { pilot: (form): Pilot => ({ callsign: form.callsign, pin: "0000" }) },
} satisfies Mapper<{ callsign: string }, { pilot: Pilot }>;
