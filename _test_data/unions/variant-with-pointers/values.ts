import { same } from "#check";
import { convertPaymentToPaymentDto } from "./out.js";

same(convertPaymentToPaymentDto({ by: { kind: "card", backup: { kind: "card", backup: null } } }), {
  by: { kind: "CARD", backup: { kind: "CARD", backup: null } },
});
