export class Vehicle {
  wheels = 4;
  vin = "v";
}
export class Truck extends Vehicle {
  load = 9;
}
export class Tanker extends Truck {
  litres = 5;
}
export class Van extends Vehicle {}

export interface VehicleDto {
  wheels: string;
  vin?: string;
}
export interface TruckDto extends VehicleDto {
  load: string;
}
export interface TankerDto extends TruckDto {
  litres: string;
}
export interface VanDto extends VehicleDto {
  kind: "van";
}

export interface Fleet {
  all: Vehicle[];
}
export interface FleetDto {
  all: VehicleDto[];
}
export interface Depot {
  first: Vehicle;
}
export interface DepotDto {
  first: VehicleDto;
}
export interface Garage {
  parked: Vehicle;
}
export interface GarageDto {
  parked: VehicleDto;
}
