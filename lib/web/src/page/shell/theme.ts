// Light or dark: as the system is, unless the user has chosen the other.
import { computed, effect, signal } from "@preact/signals";

const storageKey = "nbtflow-theme";

/** A browser that blocks cookies refuses storage too. The choice then lasts for this visit. */
function withStorage<Result>(action: (storage: Storage) => Result): Result | null {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}

const darkQuery = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = signal(darkQuery.matches ? "dark" : "light");
darkQuery.addEventListener("change", () => {
  systemTheme.value = darkQuery.matches ? "dark" : "light";
});

const chosenTheme = signal(withStorage((storage) => storage.getItem(storageKey)));

export const isDark = computed(() => (chosenTheme.value ?? systemTheme.value) === "dark");

effect(() => {
  document.documentElement.style.colorScheme = isDark.value ? "dark" : "light";
});

export function toggleTheme(): void {
  const theme = isDark.value ? "light" : "dark";
  const chosen = theme === systemTheme.value ? null : theme;
  chosenTheme.value = chosen;
  withStorage((storage) =>
    chosen ? storage.setItem(storageKey, chosen) : storage.removeItem(storageKey),
  );
}
