# The built-ins that the converters call are copied, so the service needs nothing of datamapper at run time.
copy-converts: src/datamapper-converts

options:
  # Database to domain: calls the constructor, and turns text into an enum and a number.
  - from: CustomerRow
    to: Customer
    destination: src/customer.gen.ts

  # Domain to API: only what CustomerResponse names leaves the service.
  - from: Customer
    to: CustomerResponse
    destination: src/customer.gen.ts

  # A request's body is checked before anything trusts it.
  - from: unknown
    to: CustomerPatch
    name: readCustomerPatch
    destination: src/customer.gen.ts

  # The patch is merged into the domain object.
  - from: CustomerPatch
    to: Customer
    update: true
    destination: src/customer.gen.ts

  # Domain back to database.
  - from: Customer
    to: CustomerChanges
    destination: src/customer.gen.ts
