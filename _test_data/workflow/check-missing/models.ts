export interface User {
  id: number;
  name: string;
  email: string;
}

export interface UserDto {
  id: string;
  name: string;
  email: string;
}
