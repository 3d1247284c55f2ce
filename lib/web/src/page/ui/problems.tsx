// Errors, warnings and notes, in the command's own words.
import type { Problem } from "../../protocol";
import { Button } from "./button";
import { Icon } from "./icon";

interface Props {
  problems: (Problem | null | undefined)[];
  onDismiss?: () => void;
}

export function Problems({ problems, onDismiss }: Props) {
  const shown = problems.filter((problem) => !!problem);
  if (shown.length === 0) return null;
  const worst = (["error", "warning"] as const).find((level) =>
    shown.some(({ severity }) => severity === level),
  );
  return (
    <div class={`problems is-${worst ?? "note"}`}>
      <div class="problem-list" role={worst === "error" ? "alert" : "note"} tabIndex={0}>
        {shown.map(({ severity, text }, index) => (
          <div key={index} class={`problem is-${severity}`}>
            <Icon name={severity} />
            <pre>{text.trimEnd()}</pre>
          </div>
        ))}
      </div>
      {onDismiss && <Button look="icon" icon="close" label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
