export interface Comment {
  text: string;
  replies: Comment[];
}
export interface Html {
  html: string;
}
export interface CommentView {
  text: Html;
  replies: CommentView[];
}
