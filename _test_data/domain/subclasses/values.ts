import { same } from "#check";
import { Tanker, Truck, Van, Vehicle } from "./models.js";
import * as out from "./out.js";

const base = { wheels: "4", vin: "v" };
const tanker = { ...base, load: "9", litres: "5" };
same(out.convertFleetToFleetDto({ all: [new Vehicle(), new Truck(), new Tanker(), new Van()] }).all, [
  base,
  { ...base, load: "9" },
  tanker,
  { ...base, kind: "van" },
]);
same(out.convertTruckToTruckDto(new Tanker()), tanker);
same(out.convertDepotToDepotDto({ first: new Tanker() }).first, { wheels: "4", load: "9", litres: "5" });
same(out.convertGarageToGarageDto({ parked: new Tanker() }).parked, base);
