// What all parts of the page share: the open input, the view and dialog in front, and notices.
import { signal } from "@preact/signals";
import type { Info, Opened, Problem } from "../protocol";
import { problemOf, withProblem } from "./engine";

/** `serial` differs for each input, so that a view can start afresh with it. */
export const opened = signal<(Opened & { serial: number }) | null>(null);

/** It comes later than the tree's first screen. */
export const info = signal<Info | null>(null);
export const infoProblem = signal<Problem | null>(null);

/** Counts the edits, for whatever shows data that an edit may outdate. */
export const revision = signal(0);

export type ViewName = "tree" | "map" | "tables";
export const view = signal<ViewName>("tree");

export type DialogName = "help" | "paste" | "save" | "add" | "goTo";
export const dialog = signal<DialogName | null>(null);

/** Problems that belong to no one view. They stay until they are dismissed. */
export const notices = signal<Problem[]>([]);

export function addNotice(problem: Problem): void {
  notices.value = withProblem(notices.peek(), problem);
}

export function reportFailure(error: unknown): void {
  const problem = problemOf(error);
  if (problem) addNotice(problem);
}

/** A few words in the status bar about what has just been done. */
export const announcement = signal("");
let announcementTimer = 0;

export function announce(text: string): void {
  announcement.value = text;
  clearTimeout(announcementTimer);
  announcementTimer = setTimeout(() => {
    announcement.value = "";
  }, 4000);
}
