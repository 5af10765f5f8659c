export interface User {
  firstName: string;
  lastName: string;
  address: { city: string };
  joinedAt: Date;
}

export interface UserDto {
  fullName: string;
  city: string;
  joinedAt: string;
}
