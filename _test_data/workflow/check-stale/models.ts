export interface User {
  id: number;
  name: string;
  email: string;
}

export interface UserDto {
  name: string;
  email: string;
}
