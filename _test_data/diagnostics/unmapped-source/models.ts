export interface Login {
  user: string;
  remember: boolean;
}
export interface Session {
  user: string;
}
