# The built-ins that the converters call are copied, so nothing of datamapper is needed at run time.
copy-converts: src/datamapper-converts

options:
  - from: { name: Shipment, source: src/domain.ts }
    # What protoc-gen-es makes of proto/shipment.proto, unedited.
    to: { name: ShipmentMessage, source: src/generated }
    destination: src/shipment.gen.ts
    inverse: true
    recursive: true
    # On the wire any message field can be missing, and any enum unspecified. The domain needs them, so that throws.
    on-null: throw
