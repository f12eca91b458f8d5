import { element, fill } from "../../../harness/reports/viewer/dom.js";
import { data, header, link } from "./header.js";

function loginForm() {
  const field = (label, properties) => element("label", {}, label, element("input", { required: true, ...properties }));
  const refusal = element("p", { className: "failed", role: "alert" });
  const onsubmit = async (event) => {
    event.preventDefault();
    try {
      const body = JSON.stringify(Object.fromEntries(new FormData(event.target)));
      const response = await fetch("login", { method: "POST", headers: { "Content-Type": "application/json" }, body });
      if (!response.ok) throw new Error(await response.text());
      location.replace(`?ticket=${(await response.json()).ticket}`);
    } catch (error) {
      fill(refusal, `Not logged in: ${error.message}`);
    }
  };
  return element(
    "form",
    { method: "post", onsubmit },
    field("Name", { name: "name", autocomplete: "username", autofocus: true }),
    field("Password", { name: "password", type: "password", autocomplete: "current-password" }),
    element("button", { className: "accept" }, "Log in"),
    refusal,
  );
}

const { title, text, offer } = data;
document.body.append(
  header(offer === "preview" && link("Preview", ".")),
  element(
    "section",
    { className: "notice" },
    element("h2", {}, title),
    element("p", {}, text),
    offer === "login" && loginForm(),
  ),
);
