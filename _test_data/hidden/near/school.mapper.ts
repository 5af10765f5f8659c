import type { Mapper } from "datamapper";
import type { Instructor, Pilot, PilotCard, School, SchoolCard } from "./models.js";

export const pilots = {
  unmappedOptional: "ignore",
  fields: { pin: "-", phone: (pilot) => `…${pilot.phone.slice(-2)}` },
  after: (card) => ({ ...card, checked: true }),
} satisfies Mapper<Pilot, PilotCard>;

export const instructors = { fields: { pin: "-", checked: "-" } } satisfies Mapper<Instructor, PilotCard>;

export const schools = { name: "toCard", unmappedOptional: "ignore" } satisfies Mapper<School, SchoolCard>;
