export interface Order {
  parcel: Parcel;
}
export interface Parcel {
  scans: Scan[];
}
export interface Scan {
  at: Date;
}

export interface OrderDto {
  parcel: ParcelDto;
}
export interface ParcelDto {
  scans: ScanDto[];
}
export interface ScanDto {
  at: number;
}
