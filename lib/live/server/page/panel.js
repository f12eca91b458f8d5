// The controls of a scene's view and parameters. Each is `{ node, show(status) }`, and reports through `change`.
import { element } from "../../../harness/reports/viewer/dom.js";

const SCALES = [1, 2, 3, 4];
const LARGEST_SIDE = 4096;

/** Another client's change must not pull a control from under the hand that holds it. */
export function setUnlessHeld(input, value) {
  if (!input.matches(":active, [type=number]:focus") && input.value !== String(value)) input.value = value;
}

function row(name, inputs, show) {
  return { node: element("div", { className: "row" }, element("span", {}, name), ...inputs), show };
}

/** `choices` are pairs of a label and a value. */
function menu(name, choices, current, choose) {
  const options = choices.map(([label]) => element("option", {}, label));
  const onchange = () => choose(choices[select.selectedIndex][1]);
  const select = element("select", { "aria-label": name, onchange }, options);
  const show = (status) =>
    select.selectedIndex = choices.findIndex(([, value]) => String(value) === String(current(status)));
  return row(name, [select], show);
}

export function viewControls({ size, cameras, animations }, change) {
  const sizes = SCALES.map((scale) => size.map((side) => side * scale))
    .filter((scaled, i) => i === 0 || Math.max(...scaled) <= LARGEST_SIDE)
    .map((scaled, i) => [scaled.join(" × "), i === 0 ? null : scaled]);
  const views = [["Default", null], ...cameras.map((name) => [name, name])];
  const clips = animations.map(({ name }, i) => [name || String(i), i]);
  const clipOf = ({ options: { animation = 0 } }) => clips.find(([name]) => name === animation)?.[1] ?? animation;
  return [
    menu("Size", sizes, ({ options }) => options.size ?? null, (size) => change({ size })),
    views.length > 1 && menu("Camera", views, ({ options }) => options.camera ?? null, (camera) => change({ camera })),
    clips.length > 1 && menu("Animation", clips, clipOf, (animation) => change({ animation })),
  ].filter(Boolean);
}

function numberInput(label, set) {
  const oninput = ({ target }) => Number.isFinite(target.valueAsNumber) && set(target.valueAsNumber);
  return element("input", { type: "number", step: "any", "aria-label": label, oninput });
}

/** A parameter has no range of its own, so the slider's goes by the default. The box takes any number. */
function slider(label, usual, set) {
  const max = Math.abs(usual) <= 1 ? 1 : 2 * Math.abs(usual);
  const step = Number.isInteger(usual) && max > 2 ? 1 : max / 200;
  const oninput = ({ target }) => set(target.valueAsNumber);
  const min = usual < 0 ? -max : 0;
  return element("input", { type: "range", min, max, step, "aria-label": `${label} slider`, oninput });
}

export function parameterControl(name, usual, change) {
  const set = (value) => change({ parameters: { [name]: value } });
  const valueIn = ({ options }) => Object.hasOwn(options.parameters ?? {}, name) ? options.parameters[name] : usual;
  if (typeof usual === "boolean") {
    const box = element("input", { type: "checkbox", "aria-label": name, onchange: () => set(box.checked) });
    return row(name, [box], (status) => box.checked = Boolean(valueIn(status)));
  }
  if (Array.isArray(usual)) {
    const boxes = usual.map((_, i) => numberInput(`${name} ${i + 1}`, () => set(boxes.map((box) => +box.value))));
    const show = (status) => boxes.forEach((box, i) => setUnlessHeld(box, +[valueIn(status)].flat()[i] || 0));
    return row(name, [element("div", { className: "vector" }, boxes)], show);
  }
  if (typeof usual === "string") {
    // The picker knows no alpha, so the colour keeps its own.
    const oninput = () => set(picker.value + usual.slice(7));
    const picker = element("input", { type: "color", "aria-label": name, oninput });
    const show = (status) => typeof valueIn(status) === "string" && setUnlessHeld(picker, valueIn(status).slice(0, 7));
    return row(name, [picker], show);
  }
  const inputs = [slider(name, usual, set), numberInput(name, set)];
  return row(name, inputs, (status) => inputs.forEach((input) => setUnlessHeld(input, valueIn(status))));
}
