// Assets, effects and files that are dragged onto the timeline.
import type { DragEvent } from 'react';
import { applyTo, generated } from '../actions/effects.js';
import { importDropped } from '../actions/media.js';
import { bringIn, markedPart, stillOf } from '../actions/placing.js';
import { nameOf, labelFromId } from '../state/lookups.js';
import { rowOf } from '../state/mirror.js';
import { select, useView } from '../state/view.js';
import { dragPayload, type DragPayload } from './drag-payload.js';
import { hitAt, type Hit } from './hit.js';
import { pointIn, showPointing, snapped } from './pointing.js';
import { currentRows, heightOf } from './rows.js';

const laysClips = (load: DragPayload | undefined): boolean =>
  !load || 'assets' in load || load.definition.kind === 'generator';
const trackAt = (hit: Hit): string | undefined =>
  'row' in hit && hit.row?.table === 'tracks' ? hit.row.id : undefined;
/** The first clip of an empty film belongs at its start. */
const landing = ({ frame }: Hit): number =>
  currentRows().every(({ table, id }) => rowOf(table, id).length === 0) ? 0 : snapped(frame);

export function dragOver(event: DragEvent): void {
  const hit = hitAt(pointIn(event.currentTarget, event));
  const load = dragPayload();
  const row = 'row' in hit ? hit.row : undefined;
  showPointing();
  if (!('row' in hit) || row?.table === 'subtitles' || (!load && !event.dataTransfer.types.includes('Files'))) return;
  if (laysClips(load)) {
    const parts = load && 'assets' in load ? load.assets.map(markedPart) : [stillOf({})];
    const start = landing(hit);
    const frames = parts.reduce((sum, part) => sum + part.frames, 0);
    showPointing({
      ghosts: [{ row: row ?? { top: heightOf(currentRows()), height: 60 }, start, end: start + frames }],
    });
  } else if (hit.on === 'block') showPointing({ ghosts: [{ row: hit.row, ...hit.block }] });
  else return;
  event.preventDefault();
}

/** With Ctrl, clips are inserted. Below the last track, they get a new one. */
export async function drop(event: DragEvent): Promise<void> {
  const hit = hitAt(pointIn(event.currentTarget, event));
  const load = dragPayload();
  const files = [...event.dataTransfer.files];
  const track = trackAt(hit);
  const at = landing(hit);
  const mode = event.ctrlKey || event.metaKey ? 'insert' : 'overwrite';
  event.preventDefault();
  event.stopPropagation();
  showPointing();
  useView.setState({ focus: 'timeline' });
  if (!load || 'assets' in load) {
    const assets = load?.assets ?? (await importDropped(files));
    await bringIn(
      `Add ${assets.map((id) => nameOf('assets', id)).join(', ')}`,
      assets.map(markedPart),
      track,
      at,
      mode,
    );
  } else if (load.definition.kind === 'generator') {
    const clip = await generated(load);
    if (clip) await bringIn(`Add ${labelFromId(load.definition.id)}`, [stillOf(clip)], track, at, mode);
  } else if (hit.on === 'block') {
    // A transition goes to the nearer cut, which may be the start of the next clip.
    const { start, end } = hit.block;
    const late = load.definition.kind === 'transition' && hit.frame > (start + end) / 2;
    const next = late
      ? rowOf('tracks', hit.row.id).find((block) => block.start > start && block.start <= end)
      : undefined;
    select('clips', (next ?? hit.block).id);
    await applyTo(load, 'clips', [(next ?? hit.block).id]);
  }
}
