import { fails, same } from "#check";
import { Price } from "./models.js";
import * as out from "./out.js";

const input = { amount: "5", currency: "NOK" };
same(out.convertInputToPrice(input), Price.of(5, "NOK"));
same(out.convertInputToChecked(input).amount, 5);
same({ ...(await out.convertInputToLoaded(input)) }, { amount: 5n, currency: "NOK" });
same(out.convertInputToOwnWay(input).text, "5 NOK");
fails(() => out.convertInputToChecked({ ...input, amount: "-5" }), [], /too little/);
