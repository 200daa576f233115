import { useState } from 'react';
import { FileButton, TextField } from '../../../controls/Choice.tsx';
import { DropZone } from '../../../controls/DropZone.tsx';
import { bundled } from '../../../engine/bundle.ts';
import { overlayColour } from '../../../map/scales.ts';
import { editBackdrop, useBackdrop } from '../../../state/backdrop.ts';
import { act, useT } from '../../../state/store.ts';
import { addOverlay, setBaseMap } from './dropped.ts';

async function addOverlays(files: File[]): Promise<void> {
  for (const file of await bundled(files)) await addOverlay(file);
}

const removeOverlay = (id: string) =>
  editBackdrop(({ overlays }) => ({ overlays: overlays.filter((other) => other.id !== id) }));

const hostOf = (address: string) => (URL.canParse(address) ? new URL(address).host : '');

function Item({ name, colour, onRemove }: { name: string; colour?: string; onRemove(): unknown }) {
  const t = useT();
  return (
    <div className="row item">
      {colour && <span className="swatch" style={{ background: colour }} />}
      <span className="grow">{name}</span>
      <button type="button" aria-label={t('Remove {name}', { name })} onClick={() => act(onRemove)}>
        {t('Remove')}
      </button>
    </div>
  );
}

function TileAddress() {
  const t = useT();
  const [address, setAddress] = useState('');
  const [credit, setCredit] = useState('');
  const host = hostOf(address.trim());
  return (
    <form
      className="stack tight"
      onSubmit={(event) => {
        event.preventDefault();
        void act(() => setBaseMap(address.trim(), credit.trim()));
      }}
    >
      <TextField
        label={t('Or a tile URL')}
        placeholder="https://…/{z}/{x}/{y}.png"
        value={address}
        onChange={setAddress}
      />
      {address && <TextField label={t('Credit to show')} value={credit} onChange={setCredit} />}
      <p className={host ? 'warnings' : 'note'}>
        {t(
          'A URL shows {host} where you look on the map, and that can give away where your sites are. It is off again after a reload.',
          { host: host || t('its host') },
        )}
      </p>
      {address && (
        <button type="submit">
          {host ? t('Load tiles from {host}', { host }) : t('Load tiles')}
        </button>
      )}
    </form>
  );
}

export default function Backdrop() {
  const [t, { overlays, baseMap }] = [useT(), useBackdrop()];
  return (
    <>
      <div className="stack tight">
        <h3>{t('Overlays')}</h3>
        {overlays.map(({ id, name }, index) => (
          <Item
            key={id}
            name={name}
            colour={overlayColour(index)}
            onRemove={() => removeOverlay(id)}
          />
        ))}
        <DropZone label={t('Add an overlay')} onFiles={addOverlays}>
          {t(
            'Drop roads, rivers or stations here, to find your way by. They go into projects, and change no result.',
          )}
        </DropZone>
      </div>
      <div className="stack tight">
        <h3>{t('Base map')}</h3>
        {baseMap ? (
          <Item
            name={
              typeof baseMap.tiles === 'string'
                ? t('Tiles from {host}', { host: hostOf(baseMap.tiles) })
                : baseMap.tiles.name
            }
            onRemove={() => editBackdrop(() => ({ baseMap: null }))}
          />
        ) : (
          <>
            <div className="row spread">
              <span className="note grow">
                {t('Pictures or vector tiles. A file never leaves this machine.')}
              </span>
              <FileButton
                label={t('Choose a PMTiles file')}
                onFiles={([file]) => act(() => setBaseMap(file!))}
              />
            </div>
            <TileAddress />
          </>
        )}
      </div>
    </>
  );
}
