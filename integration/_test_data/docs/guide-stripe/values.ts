import { same } from "#check";
import type Stripe from "stripe";
import { toAccount } from "./account.gen.js";

same(toAccount({ id: "cus_1", created: 2 } as Stripe.Customer), { id: "cus_1", openedAt: new Date(2000) });
