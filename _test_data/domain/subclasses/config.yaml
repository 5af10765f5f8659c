defaults: { destination: out.ts, recursive: true }
options:
  - { from: Truck, to: TruckDto, subclasses: true }
  - { from: Tanker, to: TankerDto }
  - { from: Van, to: VanDto }
  - { from: Fleet, to: FleetDto, subclasses: true }
  - { from: { name: Depot, fields: { first.vin: "-" } }, to: DepotDto, subclasses: true, export-nested: false }
  - { from: Garage, to: GarageDto, export-nested: false }
