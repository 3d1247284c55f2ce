// The bottom bar: long work with its progress, what was just done, and unsaved changes.
import { type Task, tasks } from "../engine";
import { announcement } from "../session";
import { hasUnsaved } from "../tree/tree_state";
import { Icon } from "../ui/icon";
import { oneLine } from "../ui/text";

export function StatusBar() {
  return (
    <footer class="status-bar">
      {tasks.value.map((task) => (
        <RunningTask key={task.id} task={task} />
      ))}
      <span class="announcement" role="status">
        {oneLine(announcement.value)}
      </span>
      {hasUnsaved.value && <span class="unsaved">Unsaved changes</span>}
      <span class="privacy">
        <Icon name="lock" />
        Your files stay on this device
      </span>
    </footer>
  );
}

function RunningTask({ task: { label, progress, cancel } }: { task: Task }) {
  return (
    <div class="task">
      <span>{label}</span>
      {progress && progress.total > 0 ? (
        <progress key="known" aria-label={label} value={progress.done} max={progress.total} />
      ) : (
        <progress key="unknown" aria-label={label} />
      )}
      <button type="button" class="link" onClick={cancel}>
        Cancel
      </button>
      <span class="task-file">{oneLine(progress?.file ?? "")}</span>
    </div>
  );
}
