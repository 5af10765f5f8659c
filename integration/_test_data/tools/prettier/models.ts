export interface User {
  id: string;
  name: string;
}

export interface UserDto {
  id: number;
  name: string;
}
