import { same } from "#check";
import { Cause, Tier } from "./models.js";
import * as out from "./out.js";

same(out.convertSearchToSearchWire({ buyer: "b" }), { buyer: "b" });
same(out.convertKeyToKeyWire({ code: "c" }), { code: "c", name: null });
same(out.convertKeyToKeyWire({ name: "n" }), { name: "n" });
same(out.convertPaymentToPaymentDto({ type: "sepa", kind: "bank" }), { type: "bank" });
same(out.convertResultRowToResult({ passed: false, grade: "F" }), { passed: false, grade: null });
same(out.convertClaimToClaimRow({ cause: Cause.UNSPECIFIED, tier: Tier.TIER_UNSPECIFIED }), {
  cause: "UNSPECIFIED",
  tier: null,
});
