export interface User {
  id: number;
}

export interface UserDto {
  id: string;
}
