options:
  - from: { name: Stripe.Customer, source: stripe }
    to: { source: domain.ts, name: Account }
    destination: out.ts
    recursive: true
  - from: { name: Signup, source: domain.ts }
    to: { source: stripe, name: Stripe.CustomerCreateParams }
    destination: out.ts
    recursive: true
    unmapped-optional: ignore
  - from: { name: Stripe.Customer | Stripe.DeletedCustomer, source: stripe }
    to: { source: domain.ts, name: Buyer }
    destination: out.ts
    recursive: true
    name: readBuyer
  - from: { name: 'components["schemas"]["issue"]', source: "@octokit/openapi-types" }
    to: { source: domain.ts, name: Ticket }
    destination: out.ts
    recursive: true
