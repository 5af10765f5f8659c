export interface Folder {
  size: number;
  parent?: Folder;
  files: File[];
}
export interface File {
  name: string;
  folder: Folder | null;
}
export interface FolderDto {
  size: string;
  parent?: FolderDto;
  files: FileDto[];
}
export interface FileDto {
  name: string;
  folder: FolderDto | null;
}

export type Tree = number | Tree[];
export type TreeDto = string | TreeDto[];
export type Nest = Record<string, Nest[]> | Record<string, never>;
export interface Chain {
  n: number;
  next: Chain | null;
}
export interface ChainDto {
  n: string;
  next: ChainDto | null;
}
export interface Menu {
  entries: Menu[];
}
export type Lists = Lists[];
export type Sets = Set<Sets>;
