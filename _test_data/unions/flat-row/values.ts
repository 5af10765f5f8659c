import { fails, same } from "#check";
import { convertPaymentRowToPayment, convertPaymentToPaymentRow } from "./out.js";

same(convertPaymentToPaymentRow({ kind: "card", last4: 4242 }), { kind: "CARD", last4: "4242", iban: null });
same(convertPaymentRowToPayment({ kind: "BANK", last4: "1", iban: "DE02" }), { kind: "bank", iban: "DE02" });
fails(() => convertPaymentRowToPayment({ kind: "CARD", last4: null, iban: null }), ["last4"]);
fails(() => convertPaymentRowToPayment({ kind: "CASH" as never, last4: null, iban: null }), ["kind"]);
