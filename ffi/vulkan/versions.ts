/** Packed version numbers. @module */

/** `VK_MAKE_API_VERSION`, for variant 0. */
export function makeVersion(major: number, minor: number, patch: number = 0): number {
  return (major << 22 | minor << 12 | patch) >>> 0;
}

/** A packed version as text: `1.3.230`. */
export function versionText(version: number): string {
  return `${version >>> 22 & 0x7f}.${version >>> 12 & 0x3ff}.${version & 0xfff}`;
}

/** `VK_API_VERSION_1_0` */
export const API_VERSION_1_0: number = makeVersion(1, 0);
/** `VK_API_VERSION_1_1` */
export const API_VERSION_1_1: number = makeVersion(1, 1);
/** `VK_API_VERSION_1_2` */
export const API_VERSION_1_2: number = makeVersion(1, 2);
/** `VK_API_VERSION_1_3` */
export const API_VERSION_1_3: number = makeVersion(1, 3);
/** `VK_API_VERSION_1_4` */
export const API_VERSION_1_4: number = makeVersion(1, 4);
