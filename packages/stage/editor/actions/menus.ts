import type { MenuItems } from '../widgets/menus.js';
import { EDITING } from './editing.js';
import { MEDIA } from './media.js';
import { PLAYING } from './playing.js';
import { STRUCTURE, TOOLS, VIEWING } from './structure.js';

const ON_CLIPS = [
  EDITING.dissolve,
  EDITING.undissolve,
  null,
  EDITING.mute,
  EDITING.detach,
  EDITING.anchor,
  EDITING.free,
  EDITING.nest,
  EDITING.open,
];

/**
 * The menu bar, the palette and the keyboard all read this table, so an action's key works only if it is listed here.
 */
export const MENUS: Readonly<Record<string, MenuItems>> = {
  File: [
    MEDIA.create,
    MEDIA.open,
    MEDIA.save,
    MEDIA.close,
    null,
    MEDIA.import,
    MEDIA.subtitles,
    null,
    MEDIA.film,
    MEDIA.timeline,
  ],
  Edit: [
    EDITING.undo,
    EDITING.redo,
    null,
    EDITING.cut,
    EDITING.copy,
    EDITING.paste,
    EDITING.remove,
    EDITING.rippleDelete,
    null,
    EDITING.selectAll,
    EDITING.selectHere,
    EDITING.selectNone,
  ],
  Clip: [
    EDITING.insert,
    EDITING.overwrite,
    null,
    EDITING.split,
    EDITING.trimStart,
    EDITING.trimEnd,
    EDITING.nudgeLeft,
    EDITING.nudgeRight,
    null,
    ...ON_CLIPS,
  ],
  Timeline: [
    STRUCTURE.title,
    STRUCTURE.cue,
    STRUCTURE.label,
    null,
    STRUCTURE.track,
    STRUCTURE.audioBus,
    STRUCTURE.videoBus,
    STRUCTURE.timeline,
    null,
    ...Object.values(TOOLS),
    null,
    VIEWING.snapping,
  ],
  Play: Object.values(PLAYING).flatMap((action) =>
    [PLAYING.back, PLAYING.markIn, PLAYING.swap].includes(action) ? [null, action] : [action],
  ),
  View: [VIEWING.zoomIn, VIEWING.zoomOut, VIEWING.fit, null, VIEWING.palette],
};

export const CLIP_MENU: MenuItems = [
  EDITING.cut,
  EDITING.copy,
  EDITING.paste,
  null,
  EDITING.split,
  EDITING.remove,
  EDITING.rippleDelete,
  null,
  ...ON_CLIPS,
];
export const SPACE_MENU: MenuItems = [
  EDITING.paste,
  null,
  STRUCTURE.title,
  STRUCTURE.cue,
  STRUCTURE.label,
  STRUCTURE.track,
  null,
  PLAYING.markIn,
  PLAYING.markOut,
  PLAYING.unmark,
  null,
  VIEWING.fit,
];
