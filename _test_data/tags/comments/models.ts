interface Stamped {
  /** @map c_inherited */
  created: string;
}
interface Wide {
  // @map c_picked
  picked: string;
  dropped: string;
}

// oxfmt-ignore
export interface Person extends Stamped, Pick<Wide, "picked"> {
  /**
   * The number on the badge.
   * @map c_doc isn't the primary key
   * default=0 on this line is prose.
   */
  doc: number;
  // @map c_line
  line: string;
  /* @map c_block */ block: string;
  trailing: string; // @map c_trailing
  untagged: string;
  first: string; /** @map c_second */ second: string;
  /** @map c_two_blocks */
  /** Mail it to admin@map example. */
  twoBlocks: string;
  /** @map "@odata.id" */
  link: string;
  /** @map "a.b c" @deprecated size=2 */
  literal: string;
  /** @mapping other */
  similar: string;
  /** @map(c_call) */
  call: string;
  nested: { // @map c_nested
    inner: string; // @map c_inner
  };
}

export interface Row {
  c_inherited: string;
  c_picked: string;
  c_doc: number;
  c_line: string;
  c_block: string;
  c_trailing: string;
  untagged: string;
  first: string;
  c_second: string;
  c_two_blocks: string;
  "@odata.id": string;
  "a.b c": string;
  similar: string;
  c_call: string;
  c_nested: { c_inner: string };
}
