import type { ParsedUrlQuery } from "node:querystring";
import type { Request } from "express";

export type ExpressQuery = Request["query"];
export type NodeQuery = ParsedUrlQuery;

export interface Upload {
  title: string;
  public: boolean;
  cover?: File;
  pages: File[];
  raw?: Blob;
}

export interface Search {
  text: string;
  ids: number[];
  page?: number;
}

export interface Filtered extends Search {
  filter?: { tags: string[]; since?: Date };
  sorts: { by: string; levels: number[] }[];
}
