export interface Customer {
  key: number;
}
