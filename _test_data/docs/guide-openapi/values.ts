import { same } from "#check";
import { readPet } from "./pet.gen.js";

same(readPet({ name: "Rex", born_at: "1970-01-01" }), { name: "Rex", bornAt: new Date(0) });
