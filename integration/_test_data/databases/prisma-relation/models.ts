export interface NewPost {
  title: string;
  author: { id: string; email: string };
}
