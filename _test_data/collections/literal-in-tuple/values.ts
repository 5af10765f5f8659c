import { fails, same } from "#check";
import { convertRowToBench } from "./out.js";

same(convertRowToBench({ seats: ["FREE", "FREE"] }), { seats: ["free", "free"] });
fails(() => convertRowToBench({ seats: ["FREE"] }), ["seats"]);
