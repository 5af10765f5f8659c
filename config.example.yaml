# yaml-language-server: $schema=./schema.json
# In your project, the schema is ./node_modules/datamapper/schema.json.

# Converters between a shop's orders and the JSON that its API speaks.
# `npm run example` generates them from this file, then runs examples/orders/src/main.ts.
# Paths are relative to this file.

# Your own conversions. Each exported one-argument function is used wherever its types fit:
# here formatMoney for Money -> string, and parseMoney, which can fail, for string -> Money.
conversion-functions:
  - source: ./examples/orders/src/conversions.ts

# Import the built-in conversions (numbers, dates, ...) from "datamapper/converts".
# Without this line, a project that does not list datamapper in its dependencies gets a copy of those it uses.
copy-converts: false

# Where to look for mappers in code and for @datamapper tags. Without this line, mappers are found anywhere below.
scan: [./examples/orders/src]

# One entry a mapping.
options:
  - from:
      name: Order
      source: ./examples/orders/src/domain # a file, directory, glob or package
      tag: map # read `@map` comments and decorators; this is the default
    to:
      name: OrderDto
      source: ./examples/orders/src/api
    destination: ./examples/orders/src/order.gen.ts
    inverse: true # also OrderDto -> Order
    recursive: true # also the nested models: OrderLine and OrderLineDto
    with-slice: true # also arrays of orders
