import { AudioLines, Blend, Layers, Shapes, Sparkles } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { applyTo, generated, type BrowserEntry } from '../actions/effects.js';
import { layOver } from '../actions/placing.js';
import { inOrder, nameOf, labelFromId } from '../state/lookups.js';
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

async function use(offer: BrowserEntry): Promise<void> {
  const { table } = useView.getState().selection;
  const clip = offer.definition.kind === 'generator' && (await generated(offer));
  if (clip) await layOver(`Add ${titleOf(offer)}`, clip);
  else if (clip === false) {
    const on = table === 'tracks' || table === 'buses' ? table : 'clips';
    await applyTo(offer, on, selected(on));
    preferences.set({ details: 'inspector' });
  }
}

export function EffectsBrowser(): ReactNode {
  const effects = useMirror((all) => all.effects);
  const stacks = useMirror(({ tables }) => tables.stacks);
  const [text, setText] = useState('');
  const offers = effects
    .flatMap((definition): BrowserEntry[] =>
      definition.id === 'stack'
        ? inOrder(stacks).map(({ id }) => ({ definition, given: { name: id } }))
        : [{ definition }],
    )
    .filter((offer) =>
      `${titleOf(offer)} ${offer.definition.description}`.toLowerCase().includes(text.trim().toLowerCase()),
    );
  return (
    <>
      <div className="bar">
        <SearchBox label="Search effects" value={text} onChange={setText} />
      </div>
      <div className="scrolling">
        {Object.entries(GROUPS).map(([group, Icon]) => {
          const own = offers.filter((offer) => groupOf(offer) === group);
          return (
            own.length > 0 && (
              <section key={group} aria-label={group}>
                <h4>{group}</h4>
                {own.map((offer, at) => (
                  <div
                    key={at}
                    className="item"
                    role="button"
                    tabIndex={0}
                    title={offer.definition.description}
                    onDoubleClick={() => void use(offer)}
                    onKeyDown={(event) => event.key === 'Enter' && void use(offer)}
                    {...draggableProps(offer)}
                  >
                    <Icon />
                    <span className="grow">{titleOf(offer)}</span>
                    {offer.definition.plugin && <small>version {offer.definition.version}</small>}
                  </div>
                ))}
              </section>
            )
          );
        })}
        {offers.length === 0 && <p className="hint">Nothing matches.</p>}
      </div>
      <p className="hint foot">Drag onto a clip, or double-click for the selection.</p>
    </>
  );
}
