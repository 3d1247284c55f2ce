// Searches names and strings, from the selected row on.
import { signal } from "@preact/signals";
import { submitting, verbatim } from "../ui/fields";
import { Icon } from "../ui/icon";
import { focusSearch, focusTree, searchId } from "./focus";
import { performInTurn } from "./tree_state";

const searchText = signal("");

export function searchNext(): void {
  if (searchText.value) performInTurn({ do: "search", text: searchText.value });
  else focusSearch();
}

export function SearchBox() {
  return (
    <form class="search-box" onSubmit={submitting(searchNext)}>
      <Icon name="search" />
      <input
        {...verbatim}
        id={searchId}
        aria-label="Search names and strings"
        placeholder="Search names and strings"
        enterKeyHint="search"
        value={searchText.value}
        onInput={(event) => {
          searchText.value = event.currentTarget.value;
        }}
        onKeyDown={({ key }) => (key === "Escape" || key === "ArrowDown") && focusTree()}
      />
    </form>
  );
}
