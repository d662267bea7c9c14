import type { RowItem } from '@kinora/steam/editor-api';
import { AudioLines, Blend, Layers, Shapes, Sparkles } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { applyEntry, makeGeneratorClip, type BrowserEntry } from '../actions/effects.js';
import { addOverlay } from '../actions/placing.js';
import { inOrder, nameOf, labelFromId } from '../state/lookups.js';
import { leadingClip, selectedClips } from '../state/selection.js';
import { useMirror } from '../state/mirror.js';
import { preferences, selected, useView } from '../state/view.js';
import { draggableProps } from '../timeline/drag-payload.js';
import { SearchBox } from '../widgets/controls.js';

const GROUPS = {
  Transitions: Blend,
  'Picture effects': Sparkles,
  'Sound effects': AudioLines,
  'Titles and generators': Shapes,
  Stacks: Layers,
};

function groupOf({ definition: { kind, accepts }, given }: BrowserEntry): keyof typeof GROUPS {
  if (kind !== 'effect') return kind === 'transition' ? 'Transitions' : 'Titles and generators';
  return given ? 'Stacks' : accepts.every((stream) => stream === 'sound') ? 'Sound effects' : 'Picture effects';
}

const titleOf = ({ definition, given }: BrowserEntry): string =>
  given ? nameOf('stacks', String(given.name)) : labelFromId(definition.id);

async function addEntry(entry: BrowserEntry): Promise<void> {
  const { table } = useView.getState().selection;
  const clip = entry.definition.kind === 'generator' && (await makeGeneratorClip(entry));
  if (clip) await addOverlay(`Add ${titleOf(entry)}`, clip);
  else if (clip === false) {
    const on = table === 'tracks' || table === 'buses' ? table : 'clips';
    // Of a picture and its detached sound, only the one that the effect works on gets it.
    const suits = ({ clip }: RowItem): boolean =>
      entry.definition.accepts.some((stream) => (stream === 'sound' ? clip?.sound : clip?.picture));
    const suited = on === 'clips' && leadingClip() !== undefined ? selectedClips().filter(suits) : [];
    await applyEntry(entry, on, suited.length > 0 ? suited.map(({ id }) => id) : selected(on));
    preferences.set({ details: 'inspector' });
  }
}

export function EffectsBrowser(): ReactNode {
  const effects = useMirror((all) => all.effects);
  const stacks = useMirror(({ tables }) => tables.stacks);
  const [text, setText] = useState('');
  const entries = effects
    .flatMap((definition): BrowserEntry[] =>
      definition.wiredAs === 'members'
        ? inOrder(stacks).map(({ id }) => ({ definition, given: { name: id } }))
        : [{ definition }],
    )
    .filter((entry) =>
      `${titleOf(entry)} ${entry.definition.description}`.toLowerCase().includes(text.trim().toLowerCase()),
    );
  return (
    <>
      <div className="bar">
        <SearchBox label="Search effects" value={text} onChange={setText} />
      </div>
      <div className="scrolling">
        {Object.entries(GROUPS).map(([group, Icon]) => {
          const groupEntries = entries.filter((entry) => groupOf(entry) === group);
          return (
            groupEntries.length > 0 && (
              <section key={group} aria-label={group}>
                <h4>{group}</h4>
                {groupEntries.map((entry, at) => (
                  <div
                    key={at}
                    className="item"
                    role="button"
                    tabIndex={0}
                    title={entry.definition.description}
                    onDoubleClick={() => void addEntry(entry)}
                    onKeyDown={(event) => event.key === 'Enter' && void addEntry(entry)}
                    {...draggableProps(entry)}
                  >
                    <Icon />
                    <span className="grow">{titleOf(entry)}</span>
                    {entry.definition.plugin && <small>version {entry.definition.version}</small>}
                  </div>
                ))}
              </section>
            )
          );
        })}
        {entries.length === 0 && <p className="hint">Nothing matches.</p>}
      </div>
      <p className="hint foot">Drag onto a clip, or double-click for the selection.</p>
    </>
  );
}
