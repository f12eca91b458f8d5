import { data, element, fill, header, link, post } from "../../../harness/reports/viewer/dom.js";

function loginForm() {
  const field = (label, properties) => element("label", {}, label, element("input", { required: true, ...properties }));
  const refusal = element("p", { className: "failed", role: "alert" });
  const onsubmit = async (event) => {
    event.preventDefault();
    try {
      const response = await post("login", Object.fromEntries(new FormData(event.target)));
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
const form = offer === "login" && loginForm();
document.body.append(
  header(offer === "preview" && link("Preview", `.${location.search}`)),
  element("section", { className: "notice" }, element("h2", {}, title), element("p", {}, text), form),
);
