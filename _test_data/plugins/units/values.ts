import { fails, same } from "#check";
import { convertPlanDtoToPlan, convertPlanToPlanDto } from "./plan.gen.js";
import plugin from "./units.js";

same(plugin.name, "units");
same(convertPlanToPlanDto({ width: 250, shelves: [50, null], rooms: 3 }), {
  width: "2.5",
  shelves: [0.5, null],
  rooms: "3",
});
fails(() => convertPlanToPlanDto({ width: NaN, shelves: [], rooms: 3 }), ["width"]);
same(convertPlanDtoToPlan({ width: "2.5", shelves: [0.5, null], rooms: "3" }), {
  width: 250,
  shelves: [50, null],
  rooms: 3,
});
