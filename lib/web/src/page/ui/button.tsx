// Buttons, with a label or with only an icon.
import type { ButtonHTMLAttributes } from "preact";
import { Icon, type IconName } from "./icon";
import { shortcutLabel } from "./keys";

type Props = Omit<ButtonHTMLAttributes<HTMLButtonElement>, "icon" | "label"> & {
  label: string;
  icon?: IconName;
  shortcut?: string;
  /** With `icon`, the label is only a tooltip. */
  look?: "plain" | "primary" | "danger" | "icon";
};

export function Button({ label, icon, shortcut, look = "plain", ...rest }: Props) {
  const tooltip = shortcut ? `${label} (${shortcutLabel(shortcut)})` : label;
  return (
    <button
      type="button"
      class={`button is-${look}`}
      title={look === "icon" || shortcut ? tooltip : undefined}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      <span class={look === "icon" ? "unseen" : "label"}>{label}</span>
    </button>
  );
}
