// A modal dialog. The browser keeps the focus inside it, and closes it on Escape.
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { dialog } from "../session";
import { Button } from "./button";

export function closeDialog(): void {
  dialog.value = null;
}

interface Props {
  title: string;
  isWide?: boolean;
  onClose?: () => void;
  children: ComponentChildren;
}

export function Dialog({ title, isWide, onClose = closeDialog, children }: Props) {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const shown = element.current;
    shown?.showModal();
    shown?.scrollTo(0, 0);
    // Closing gives the focus back to what had it.
    return () => shown?.close();
  }, []);
  return (
    <dialog
      ref={element}
      class={isWide ? "dialog is-wide" : "dialog"}
      aria-labelledby={titleId}
      onCancel={onClose}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
      <div class="dialog-close">
        <Button look="icon" icon="close" label="Close" onClick={onClose} />
      </div>
    </dialog>
  );
}
