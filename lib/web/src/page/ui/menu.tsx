// The one pop-up menu: for a button, or for a row under the pointer.
import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useDocumentEvent } from "./hooks";
import { shortcutLabel } from "./keys";

export interface MenuItem {
  label: string;
  icon: ComponentChildren;
  shortcut?: string;
  disabled?: boolean;
  run: () => unknown;
}

interface OpenMenu {
  label: string;
  items: MenuItem[];
  x: number;
  y: number;
  opener: Element | null;
}

const menu = signal<OpenMenu | null>(null);

export function showMenuAt(x: number, y: number, label: string, items: MenuItem[]): void {
  menu.value = { label, items, x, y, opener: document.activeElement };
}

export function showMenuBelow(element: Element, label: string, items: MenuItem[]): void {
  const { left, bottom } = element.getBoundingClientRect();
  showMenuAt(left, bottom + 4, label, items);
}

function closeMenu(): void {
  const opener = menu.peek()?.opener;
  menu.value = null;
  if (opener instanceof HTMLElement) opener.focus();
}

export const MenuHost = () => menu.value && <Menu {...menu.value} />;

function Menu({ label, items, x, y }: OpenMenu) {
  const element = useRef<HTMLDivElement>(null);
  const buttons = () => [...(element.current?.querySelectorAll<HTMLElement>(":enabled") ?? [])];

  useLayoutEffect(() => {
    const box = element.current;
    if (!box) return;
    box.style.left = `${Math.max(8, Math.min(x, innerWidth - box.offsetWidth - 8))}px`;
    box.style.top = `${Math.max(8, Math.min(y, innerHeight - box.offsetHeight - 8))}px`;
    (box.querySelector<HTMLElement>(":enabled") ?? box).focus();
  }, [x, y]);

  useDocumentEvent("pointerdown", (event) => {
    if (!element.current?.contains(event.target as Node)) closeMenu();
  });

  function onKeyDown(event: KeyboardEvent) {
    event.stopPropagation();
    const all = buttons();
    const at = all.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) all.at(next % all.length)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") closeMenu();
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={element}
      class="menu"
      role="menu"
      aria-label={label}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      {items.map((item) => (
        <button
          key={item.label}
          type="button"
          role="menuitem"
          tabIndex={-1}
          disabled={item.disabled}
          onClick={() => {
            closeMenu();
            item.run();
          }}
        >
          {item.icon}
          <span>{item.label}</span>
          {item.shortcut && <kbd>{shortcutLabel(item.shortcut)}</kbd>}
        </button>
      ))}
    </div>
  );
}
