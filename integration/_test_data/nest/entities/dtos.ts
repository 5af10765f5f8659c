import { IntersectionType, OmitType, PartialType, PickType } from "@nestjs/mapped-types";
import { Expose } from "class-transformer";
import { IsEmail, IsIn, IsOptional, Length } from "class-validator";

export interface WriterRow {
  id: string;
  display_name: string;
  mail: string | null;
  role: string;
  created_at: string;
}

export class WriterDto {
  id: string;

  @Expose({ name: "name" })
  @Length(1, 40)
  displayName: string;

  @IsOptional()
  @IsEmail()
  email: string | null;

  @IsIn(["READER", "EDITOR"])
  role: "READER" | "EDITOR";

  articles: ArticleDto[];
}

export class ArticleDto {
  id: string;
  title: string;
  writer?: WriterDto;
}

export class CreateWriterDto extends OmitType(WriterDto, ["id", "articles"] as const) {}
export class UpdateWriterDto extends PartialType(CreateWriterDto) {}
export class BylineDto extends IntersectionType(
  PickType(WriterDto, ["displayName"] as const),
  PickType(ArticleDto, ["id"] as const),
) {}
