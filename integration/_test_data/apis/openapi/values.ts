import { fails, same } from "#check";
import type { components } from "./generated/pets.js";
import { readPet, writePet, readOwner } from "./out.js";

const body: components["schemas"]["Pet"] = {
  id: 7,
  born_at: "2020-02-29T00:00:00.000Z",
  status: "for_sale",
  "@odata.etag": "W/1",
  owner: { "display-name": "Kennel" },
  animal: { species: "dog", bark_volume: 3 },
  scores: { agility: "9.5" },
  extras: {},
};
const pet = readPet({ ...body, nickname: null, owner: { ...body.owner, token: "secret" } });
same(pet, {
  id: 7n,
  bornAt: new Date("2020-02-29"),
  status: "forSale",
  version: "W/1",
  owner: { displayName: "Kennel" },
  animal: { species: "dog", barkVolume: 3 },
  scores: new Map([["agility", 9.5]]),
  extras: {},
});
same(writePet(pet), body);
same(readOwner(body.owner), { displayName: "Kennel" });
fails(() => readPet({ ...body, "@odata.etag": "", scores: { agility: "high" } }), ["scores", "agility"]);
