/** The names of keys and mouse buttons in `steps`, and what X calls them. @module */

export const BUTTONS = { left: 1, middle: 2, right: 3 };

const numbered = (prefix: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, i) => `${prefix}${first + i}`);

/** X's own names, which work in any case of letters. */
const KEYSYMS = [
  ...["Return", "Escape", "Tab", "BackSpace", "Delete", "Insert", "space"],
  ...["Left", "Right", "Up", "Down", "Home", "End", "Page_Up", "Page_Down"],
  ...["Shift", "Control", "Alt", "Super"].flatMap((key) => [`${key}_L`, `${key}_R`]),
  ...["Caps_Lock", "Num_Lock", "Scroll_Lock", "Print", "Pause", "Menu"],
  ...["plus", "minus", "equal", "comma", "period", "slash", "backslash", "grave"],
  ...["semicolon", "apostrophe", "bracketleft", "bracketright"],
  ...["KP_Enter", "KP_Add", "KP_Subtract", "KP_Multiply", "KP_Divide"],
  ...numbered("KP_", 0, 9),
  ...numbered("F", 1, 12),
];

const NAMES = new Map([
  ...KEYSYMS.map((keysym) => [keysym.toLowerCase(), keysym] as const),
  ...Object.entries({
    "\n": "Return",
    "\t": "Tab",
    enter: "Return",
    esc: "Escape",
    pageup: "Page_Up",
    pagedown: "Page_Down",
    shift: "Shift_L",
    ctrl: "Control_L",
    control: "Control_L",
    alt: "Alt_L",
    super: "Super_L",
  }),
]);

/** Undefined unless the US keyboard of the X server has such a key. */
export function keysymOf(name: string): string | undefined {
  // The keysym of an ASCII character is its code.
  if (/^[ -~]$/.test(name)) return `0x${name.charCodeAt(0).toString(16)}`;
  return NAMES.get(name.toLowerCase());
}

/** The keys of a chord such as `ctrl+s` or `ctrl++`. */
export const keysOf = (chord: string): string[] => chord.split(/(?<=[^+])\+/);

/** The number of a button that is named like a key, as `mouse-left` is. */
export function buttonOf(name: string): number | undefined {
  return Object.entries(BUTTONS).find(([side]) => name === `mouse-${side}`)?.[1];
}
