// What the page says when it is opened as a file, where browsers start no workers.
import { EmptyState } from "../ui/empty_state";

export function NeedsServer() {
  return (
    <main class="app">
      <EmptyState icon="note" title="This page needs a web server">
        <p>Any server of static files will do. In this page's folder, run:</p>
        <code>python3 -m http.server --bind 127.0.0.1</code>
        <p>Then open the address that it prints.</p>
      </EmptyState>
    </main>
  );
}
