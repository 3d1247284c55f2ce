// How each type of tag looks and is called.
import type { TagName, TreeRow } from "../../protocol";
import { Icon } from "../ui/icon";

interface TagLook {
  label: string;
  sign: string;
  /** Tags of one family share a colour. */
  family: "integer" | "real" | "string" | "list" | "compound" | "array";
  /** The SNBT that a new tag starts with. */
  empty: string;
}

export const tagLooks: Record<TagName, TagLook> = {
  byte: { label: "Byte", sign: "B", family: "integer", empty: "0b" },
  short: { label: "Short", sign: "S", family: "integer", empty: "0s" },
  int: { label: "Int", sign: "I", family: "integer", empty: "0" },
  long: { label: "Long", sign: "L", family: "integer", empty: "0L" },
  float: { label: "Float", sign: "F", family: "real", empty: "0f" },
  double: { label: "Double", sign: "D", family: "real", empty: "0d" },
  string: { label: "String", sign: "Aa", family: "string", empty: '""' },
  list: { label: "List", sign: "[ ]", family: "list", empty: "[]" },
  compound: { label: "Compound", sign: "{ }", family: "compound", empty: "{}" },
  byte_array: { label: "Byte array", sign: "[B]", family: "array", empty: "[B;]" },
  int_array: { label: "Int array", sign: "[I]", family: "array", empty: "[I;]" },
  long_array: { label: "Long array", sign: "[L]", family: "array", empty: "[L;]" },
};

export const tagNames = Object.keys(tagLooks) as TagName[];

export function TagIcon({ tag }: { tag: TagName }) {
  const { sign, family } = tagLooks[tag];
  return <span class={`tag-icon is-${family}`} data-sign={sign} aria-hidden="true" />;
}

export function RowIcon({ row }: { row: TreeRow }) {
  if (row.kind === "value") return row.tag && <TagIcon tag={row.tag} />;
  return (
    <span class={`kind-icon is-${row.kind}`}>
      <Icon name={row.kind} />
    </span>
  );
}

export const typeLabel = (row: TreeRow): string =>
  row.kind === "value" && row.tag ? tagLooks[row.tag].label.toLowerCase() : row.kind;
