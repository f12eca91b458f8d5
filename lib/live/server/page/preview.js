import { button, data, element, fill, header, hints, link, pathText } from "../../../harness/reports/viewer/dom.js";
import { parameterControl, setUnlessHeld, viewControls } from "./panel.js";

const RECONNECT_MS = 1000;
/** How far the time slider goes for a scene that has no end. */
const ENDLESS_SECONDS = 60;
const HINTS = [["drag", "orbit"], ["wheel", "zoom"], ["Space", "pause"], ["R", "reset"]];

const state = { socket: undefined, scenes: [], status: undefined, controls: [], shape: "", listed: "" };
const send = (message) => state.socket?.readyState === WebSocket.OPEN && state.socket.send(JSON.stringify(message));
const change = (change) => data.readOnly || send({ type: "change", change });
const actions = {
  " ": () => change({ playing: !state.status?.playing }),
  r: () => data.readOnly || send({ type: "reset" }),
};

const search = element("input", { type: "search", placeholder: "Filter scenes", "aria-label": "Filter scenes" });
const [list, title, badge] = [element("nav"), element("h2"), element("span", { role: "status" })];
const note = (tone) => element("pre", { className: `note ${tone}`, hidden: true });
const [fault, refusal, warnings] = [note("failed"), note("skipped"), note("skipped")];
const [canvas, clock, command] = [element("canvas", { hidden: true }), element("output"), element("code")];
const panel = element("fieldset", { className: "panel", disabled: data.readOnly });
const play = button("Play", actions[" "]);
const scrubber = element("input", { type: "range", min: 0, step: 0.001, "aria-label": "Time" });

function showList() {
  const words = search.value.toLowerCase().split(/\s+/);
  const files = state.scenes.filter((file) => words.every((word) => file.toLowerCase().includes(word)));
  const listed = JSON.stringify([files, state.status.file]);
  if (listed === state.listed) return;
  state.listed = listed;
  const entry = (file) => {
    const name = element("span", { className: "name" }, pathText(file.replace(/\.scene\.json$/i, "")));
    const node = button(name, () => send({ type: "pick", file }));
    return Object.assign(node, { disabled: data.readOnly, ariaCurrent: file === state.status.file ? "true" : null });
  };
  fill(list, files.map(entry));
}

/** The controls are made anew only when the scene's own have changed, so that they keep their focus. */
function showPanel(status) {
  const { size, cameras, animations, parameters = {} } = status;
  const shape = JSON.stringify([size, cameras, animations, parameters]);
  if (shape !== state.shape) {
    const view = size ? viewControls(status, change) : [];
    const own = Object.entries(parameters).map(([name, usual]) => parameterControl(name, usual, change));
    const section = (name, controls) =>
      controls.length > 0 && [element("h3", {}, name), ...controls.map(({ node }) => node)];
    fill(panel, section("View", view), section("Parameters", own));
    Object.assign(state, { shape, controls: [...view, ...own] });
  }
  for (const control of state.controls) control.show(status);
}

/** Leaves equal text alone, so that it can be selected while frames go by. */
function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

function showBadge(text, tone) {
  setText(badge, text);
  badge.className = `badge ${tone}`;
}

function showNote(note, text = "") {
  setText(note, text);
  note.hidden = !text;
}

function showStatus(status) {
  const { file, error, time, duration, playing } = status;
  if (file !== state.status?.file) canvas.hidden = Boolean(state.status);
  state.status = status;
  setText(title, file || "No scene was found");
  setText(play, playing ? "Pause" : "Play");
  setText(clock, `${time.toFixed(2)}${duration > 0 ? ` / ${duration.toFixed(2)}` : ""} s`);
  setText(command, file && status.command);
  scrubber.max = duration || ENDLESS_SECONDS;
  setUnlessHeld(scrubber, time);
  showNote(fault, error);
  showNote(warnings, status.warnings?.join("\n"));
  showPanel(status);
}

async function showFrame(png) {
  const bitmap = await createImageBitmap(png);
  Object.assign(canvas, { width: bitmap.width, height: bitmap.height, hidden: false });
  canvas.getContext("2d").drawImage(bitmap, 0, 0);
  bitmap.close();
}

/** The server sends nothing more until it hears "ready", and a hidden tab draws no frame, and so asks for none. */
async function showUpdate(update, png) {
  state.scenes = update.scenes ?? state.scenes;
  if (update.status) showStatus(update.status);
  if (update.refusal) showNote(refusal, update.refusal);
  showBadge(...state.status.error ? ["error", "failed"] : [data.readOnly ? "read-only" : "live", "passed"]);
  showList();
  if (png) await showFrame(png);
  requestAnimationFrame(() => send({ type: "ready" }));
}

function connect() {
  const socket = state.socket = new WebSocket(`live${location.search}`);
  let png;
  socket.onmessage = ({ data }) => {
    if (typeof data !== "string") return png = data;
    showUpdate(JSON.parse(data), png);
    png = undefined;
  };
  socket.onclose = () => {
    showBadge("offline", "skipped");
    setTimeout(reconnect, RECONNECT_MS);
  };
}

/** A WebSocket does not say why it was refused. If the ticket is no longer good, the page itself says what to do. */
async function reconnect() {
  const response = await fetch(location.href).catch(() => undefined);
  if (response?.status === 401) location.reload();
  else connect();
}

function listen() {
  let pointer;
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointer = event;
  };
  canvas.onpointermove = (event) => {
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    change({ drag: [event.clientX - pointer.clientX, event.clientY - pointer.clientY] });
    pointer = event;
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    change({ scroll: -event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 100 : 3) });
  };
  scrubber.oninput = () => change({ time: scrubber.valueAsNumber, playing: false });
  search.oninput = () => state.status && showList();
  document.onkeydown = (event) => {
    const isTaken = event.ctrlKey || event.metaKey ||
      event.target.matches("input:not([type=range]), select, :not(nav) > button");
    if (isTaken || !actions[event.key]) return;
    event.preventDefault();
    actions[event.key]();
  };
  for (const type of ["input", "pointerdown"]) document.addEventListener(type, () => showNote(refusal), true);
}

const transport = element("div", { className: "group" }, play, button("Reset", actions.r));
document.body.append(
  header(link("Review the last run", `review${location.search}`), element("p", {}, data.device)),
  element("aside", {}, search, list, !data.readOnly && hints(HINTS)),
  element(
    "main",
    { className: "preview" },
    element("div", { className: "heading" }, badge, title),
    element("div", { className: "screen" }, canvas, element("div", { className: "notes" }, fault, refusal, warnings)),
    panel,
    element("fieldset", { className: "timeline", disabled: data.readOnly }, transport, scrubber, clock),
    command,
  ),
);
showBadge("connecting", "skipped");
listen();
connect();
