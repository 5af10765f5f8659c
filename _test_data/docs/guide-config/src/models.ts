export interface User {
  id: number;
}

export interface UserDto {
  id: string;
}

export interface Post {
  title: string;
}

export interface PostDto {
  title: string;
}
