import { fails, same } from "#check";
import { Consent } from "./models.js";
import { convertFormToSignup } from "./out.js";

same(convertFormToSignup({ consent: "given" }), { consent: Consent.Given });
fails(() => convertFormToSignup({ consent: null }), ["consent"]);
