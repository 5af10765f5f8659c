import type { Mapper } from "datamapper";
import type { Boarding, Flight } from "./models.js";

export const boardings = {
  name: "board",
  fields: {
    size: (flight) => flight.crew.length,
  },
} satisfies Mapper<Flight, Boarding>;
