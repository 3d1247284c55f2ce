// The system's clipboard, with a copy for browsers that do not let a page use it.
import { announce } from "../session";

let lastCopied = "";

export async function copyText(text: string, what: string): Promise<void> {
  lastCopied = text;
  try {
    await navigator.clipboard.writeText(text);
    announce(`Copied ${what}`);
  } catch {
    announce(`Copied ${what}, but the browser lets only this page's Paste button have it`);
  }
}

export async function clipboardText(): Promise<string> {
  try {
    return await navigator.clipboard.readText();
  } catch {
    return lastCopied;
  }
}
