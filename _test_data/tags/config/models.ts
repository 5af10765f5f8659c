interface Meta {
  version: number;
  audit?: string;
}
export interface PetRow {
  pet_name: string;
  audit: string;
}
export interface Pet {
  name: string;
  audit?: string;
}
export interface Row {
  /** @map overridden */
  user_no: string;
  secret: string;
  audit: string;
  pets: PetRow[];
  meta: Meta;
}
export interface User {
  id: number;
  /** @map - */
  secret?: string;
  pageSize: number;
  audit?: string;
  pets: Pet[];
  meta: Meta;
}
