options:
  - from: { name: Stripe.Customer, source: stripe }
    to: Account
    destination: account.gen.ts
    name: toAccount
