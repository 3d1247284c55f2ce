// The command line that does what the page has done.
import { Button } from "./button";
import { copyText } from "./clipboard";

export function CommandLine({ text }: { text: string }) {
  return (
    <div class="command-line">
      <code>
        {text
          .split(" ")
          .flatMap((word, index) => [index > 0 && " ", <span key={index}>{word}</span>])}
      </code>
      <Button
        look="icon"
        icon="copy"
        label="Copy the command line"
        onClick={() => copyText(text, "the command line")}
      />
    </div>
  );
}
