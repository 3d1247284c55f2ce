// Starts the page.
import { render } from "preact";
import { App } from "./shell/app";
import { NeedsServer } from "./shell/needs_server";

const page = document.getElementById("page");
if (page) render(location.protocol === "file:" ? <NeedsServer /> : <App />, page);
