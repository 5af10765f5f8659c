import { same } from "#check";
import { Veteran } from "./models.js";
import { toCard } from "./school.mapper.gen.js";

const pilot = { callsign: "Kite", phone: "555012", pin: "secret" };
const card = { callsign: "Kite", phone: "…12", checked: true };

same(
  toCard({
    veteran: new Veteran(),
    copied: { callsign: "Kite", phone: "as it is" },
    owner: pilot,
    chief: pilot,
    guest: { ...pilot, club: "North" },
    cadets: [{ ...pilot, rating: 1 }],
    examiner: { ...pilot, rating: 3, region: "East" },
    applicant: pilot,
  }),
  {
    veteran: card,
    copied: { callsign: "Kite", phone: "as it is" },
    owner: card,
    chief: card,
    guest: card,
    cadets: [{ ...card, rating: 1 }],
    examiner: { callsign: "Kite", phone: "555012", rating: 3 },
    applicant: card,
  },
);
