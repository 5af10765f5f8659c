export interface Signup {
  age: number;
  born: Date;
}

export interface Invite {
  guest: { id: number };
}
export async function findGuest(name: string): Promise<{ id: number }> {
  if (name !== "ada") throw new Error("nobody has that name");
  return { id: 1 };
}
