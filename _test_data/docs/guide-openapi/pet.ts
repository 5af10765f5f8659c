export interface Pet {
  name: string;
  bornAt: Date;
}
