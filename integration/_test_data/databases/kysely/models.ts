export interface Person {
  id: string;
  name: string;
  secret?: string;
  joined: Date;
  address: { city: string };
}
