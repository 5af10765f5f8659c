import type { Mapper } from "datamapper";
import type { Place, Trip } from "./models.js";

export const trip = {
  name: "plan",
  fields: { start: "from.name", end: "to.name", lat: "to.lat" },
} satisfies Mapper<(from: Place, to: Place, field?: number) => Trip>;

export const extend = {
  update: true,
  unmappedSource: "ignore",
  fields: { end: (place, suffix) => place.name + suffix },
} satisfies Mapper<(place: Place, suffix: string) => Trip>;
