import { fails, same } from "#check";
import { convertPaymentRowToPayment, convertPaymentToPaymentRow } from "./payment.gen.js";

same(convertPaymentToPaymentRow({ kind: "card", last4: "4242" }), { kind: "CARD", last4: "4242", iban: null });
fails(() => convertPaymentRowToPayment({ kind: "CARD", last4: null, iban: null }), ["last4"]);
