// What a view says while it has nothing to show.
import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./icon";

export function EmptyState(props: { icon: IconName; title: string; children?: ComponentChildren }) {
  return (
    <div class="empty-state">
      <Icon name={props.icon} />
      <h2>{props.title}</h2>
      {props.children}
    </div>
  );
}
