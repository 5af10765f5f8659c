import type { components } from "@octokit/openapi-types";
import { same } from "#check";
import type Stripe from "stripe";
import * as out from "./out.js";

// Only the fields that the mappings read.
const customer = {
  id: "cus_1",
  email: null,
  created: 86_400,
  address: { city: "Oslo", postal_code: "0150", line1: "Kaia 1" },
  metadata: { plan: "pro" },
} as unknown as Stripe.Customer;
const address = { city: "Oslo", postalCode: "0150" };
const metadata = new Map([["plan", "pro"]]);
same(out.convertStripeCustomerToAccount(customer), {
  id: "cus_1",
  email: null,
  createdAt: new Date("1970-01-02"),
  address,
  metadata,
  taxExempt: null,
});
same(out.convertSignupToStripeCustomerCreateParams({ email: "a@example.com", name: null, address, metadata }), {
  email: "a@example.com",
  address: { city: "Oslo", postal_code: "0150" },
  metadata: { plan: "pro" },
});
same(out.readBuyer(customer), { id: "cus_1", email: null });
same(out.readBuyer({ id: "cus_2", object: "customer", deleted: true }), { id: "cus_2", deleted: true });

const issue = {
  id: 12,
  title: "Typo",
  created_at: "2024-01-02T03:04:05Z",
  html_url: "https://example.com/12",
  user: null,
  reactions: { "+1": 3, "-1": 1 },
  labels: ["bug", { id: 1, name: "docs" }],
} as unknown as components["schemas"]["issue"];
same(out.convertComponentsSchemasIssueToTicket(issue), {
  id: 12n,
  title: "Typo",
  createdAt: new Date("2024-01-02T03:04:05Z"),
  htmlUrl: new URL("https://example.com/12"),
  author: null,
  reactions: { likes: 3 },
  labels: ["bug", { name: "docs" }],
});
