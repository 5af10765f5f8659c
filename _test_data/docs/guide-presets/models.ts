export interface User {
  name: string;
  email: string;
}

export interface UserDto {
  name: string;
  email: string;
}

export interface Profile {
  name: string;
  email?: string;
}
