export interface User {
  id: number;
  name: string;
  email: string;
}

export interface UserDto {
  nickname?: string;
  name: string;
  email: string;
}
