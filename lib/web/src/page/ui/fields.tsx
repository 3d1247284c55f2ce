// Labelled fields of forms.
import type { InputHTMLAttributes, TextareaHTMLAttributes } from "preact";
import { useId } from "preact/hooks";

/** Names, paths and SNBT are not prose, and a spell checker may send them to a server. */
export const verbatim = {
  spellcheck: false,
  autocomplete: "off",
  autocapitalize: "off",
} as const;

interface TextProps {
  label: string;
  value: string;
  onText: (text: string) => void;
}

type Extra = Pick<InputHTMLAttributes, "placeholder" | "autofocus" | "required">;

export function TextField({ label, onText, ...rest }: TextProps & Extra) {
  return (
    <label class="field">
      <span>{label}</span>
      <input {...verbatim} {...rest} onInput={(event) => onText(event.currentTarget.value)} />
    </label>
  );
}

/** Ctrl+Enter submits its form. */
export function CodeField({
  label,
  onText,
  ...rest
}: TextProps & TextareaHTMLAttributes<HTMLTextAreaElement>) {
  const id = useId();
  return (
    <div class="field is-code">
      <label for={id}>{label}</label>
      <textarea
        id={id}
        {...verbatim}
        {...rest}
        onInput={(event) => onText(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
            event.currentTarget.form?.requestSubmit();
          }
        }}
      />
    </div>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  /** Each is a value and its label. */
  choices: (readonly [Value, string])[];
  onChoice: (value: Value) => void;
}

export function ChoiceField<Value extends string>(props: ChoiceProps<Value>) {
  const id = useId();
  return (
    <div class="field is-choice">
      <label for={id}>{props.label}</label>
      <select
        id={id}
        value={props.value}
        onChange={(event) => props.onChoice(event.currentTarget.value as Value)}
      >
        {props.choices.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A form's `onSubmit` that stays on the page. */
export const submitting = (action: () => unknown) => (event: Event) => {
  event.preventDefault();
  action();
};
