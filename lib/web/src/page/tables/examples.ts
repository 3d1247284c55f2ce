// What the form says of each table, and the questions that an empty view offers.
import type { TableQuery } from "../../protocol";

/** Besides the tables that the engine lists. */
export const otherTables: [string, string][] = [
  ["grep", "search for text"],
  ["scan", "any path"],
  ["check", "damage"],
];

export const sampleConditions: Record<string, string> = {
  biomes: "id ~ ocean",
  "block-entities": "id == chest",
  blocks: "id ~ diamond_ore and y < 0",
  chunks: "inhabited_time > 1h",
  entities: "id == villager",
  items: "id == elytra or enchantments.mending",
  players: "name == Steve",
  text: "kind == sign",
};

export const questions: [string, TableQuery][] = [
  ["Who has an elytra?", { table: "items", where: "id == elytra" }],
  ["How many of each item?", { table: "items", by: "id", sum: "count" }],
  ["Which mobs are there?", { table: "entities", by: "id" }],
  ["Where are the diamonds?", { table: "blocks", where: "id ~ diamond_ore" }],
  ["What do the signs say?", { table: "text", where: "kind == sign" }],
  ["Where do players spend their time?", { table: "chunks", sort: "-inhabited_time" }],
];
