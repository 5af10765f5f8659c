export interface User {
  id: number;
  firstName: string;
  lastName: string;
  address: { city: string };
  roles: { id: number; active: boolean }[];
  internalNote: string;
}

export interface UserDto {
  id: string;
  fullName: string;
  city: string;
  roles: { id: string }[];
  internalNote?: string;
}
