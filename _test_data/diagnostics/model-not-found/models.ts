export interface Customer {
  id: number;
}
interface Hidden {
  id: string;
}
export type Wrapper = { hidden: Hidden };
