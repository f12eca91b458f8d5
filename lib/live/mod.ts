/** A scene that follows its files and its viewers: in a window, or in browsers. @module */
export { controlLines, FLOW_CONTROLS, PARITIES, serialLines } from "./control.ts";
export { Preview, type PreviewOptions } from "./preview.ts";
export { ACCESS_MODES, Gate, isLoopback } from "./server/access.ts";
export { SceneList } from "./server/scene_list.ts";
export { Server } from "./server/server.ts";
export { addUser, readUsers } from "./server/users.ts";
export { showInWindow, WINDOW_KEYS } from "./window/window.ts";
