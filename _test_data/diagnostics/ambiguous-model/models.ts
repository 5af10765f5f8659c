export interface Customer {
  id: number;
}
export interface CustomerDto {
  id: string;
}
