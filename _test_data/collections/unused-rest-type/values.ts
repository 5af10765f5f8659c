import { same } from "#check";
import { convertRouteToRouteDto } from "./out.js";

same(convertRouteToRouteDto({ stops: ["home", { x: 1 }] }), { stops: ["home", "@1"] });
