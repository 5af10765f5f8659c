options:
  - { from: ShipmentEdit, to: Shipment, update: true, recursive: true, name: editShipment, destination: out.ts }
  - { from: TripRow, to: Trip, update: true, name: applyRow, destination: row.ts }
  - {
      from: unknown,
      to: Trip,
      update: true,
      recursive: true,
      collect-errors: true,
      name: readTrip,
      destination: read.ts,
    }
