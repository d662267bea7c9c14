import type { MenuItems } from '../widgets/menus.js';
import { CLIPBOARD } from './clipboard.js';
import { EDITING } from './editing.js';
import { MEDIA } from './media.js';
import { PLAYING } from './playing.js';
import { closeGapAt, REMOVING } from './removing.js';
import { SOURCE_EDITS } from './source-edits.js';
import { STRUCTURE, TOOLS, VIEWING } from './structure.js';
import { duplicateTimeline } from './versions.js';

const ON_CLIPS = [
  EDITING.dissolve,
  EDITING.undissolve,
  null,
  EDITING.reverse,
  EDITING.freeze,
  null,
  EDITING.mute,
  EDITING.detach,
  EDITING.resync,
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
    CLIPBOARD.cut,
    CLIPBOARD.copy,
    CLIPBOARD.paste,
    REMOVING.remove,
    REMOVING.rippleDelete,
    REMOVING.lift,
    REMOVING.extract,
    REMOVING.closeGap,
    null,
    EDITING.selectAll,
    EDITING.selectForward,
    EDITING.selectHere,
    EDITING.selectNone,
  ],
  Clip: [
    ...Object.values(SOURCE_EDITS),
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
    duplicateTimeline,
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
  CLIPBOARD.cut,
  CLIPBOARD.copy,
  CLIPBOARD.paste,
  null,
  EDITING.split,
  REMOVING.remove,
  REMOVING.rippleDelete,
  null,
  ...ON_CLIPS,
];
export const MARK_MENU: MenuItems = [EDITING.anchor, EDITING.free, null, REMOVING.remove];

/** Gives the menu for a place in the timeline where nothing lies. */
export const spaceMenu = (frame: number): MenuItems => [
  CLIPBOARD.paste,
  { title: 'Close the gap', run: () => closeGapAt(Math.max(0, Math.floor(frame))) },
  REMOVING.lift,
  REMOVING.extract,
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
