import type { ExpressionSpecification } from 'maplibre-gl';
import { useMemo } from 'react';
import { ACCENT } from '../../../formats/palette.ts';
import { residualsGeoJson } from '../../../formats/write/residuals.ts';
import type { Calibration } from '../../../network/calibration/result.ts';
import { useT } from '../../state/store.ts';
import { useDriveTest } from '../../steps/network/calibrate/drive-test.ts';
import { useFacts } from '../inspect/facts.ts';
import { useLegend } from '../legend.ts';
import { legendOf, type Scale } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { useShapes } from '../use-source.ts';
import Classes from './Classes.ts';

// ColorBrewer's RdBu. Red is where the model promises too much.
const SCALE: Scale = {
  breaks: [-10, -4, 4, 10],
  colours: ['#ca0020', '#f4a582', '#d9d9d9', '#92c5de', '#0571b0'],
};
const NEAR_PX = 4;

// A prediction beyond the receiver's floor may well be right.
const ERROR: ExpressionSpecification = [
  'case',
  ['get', 'atFloor'],
  ['min', 0, ['get', 'errorAfterDb']],
  ['get', 'errorAfterDb'],
];
const PAINT = {
  'circle-color': [
    'step',
    ERROR,
    SCALE.colours[0]!,
    ...SCALE.breaks.flatMap((value, band) => [value, SCALE.colours[band + 1]!]),
  ] as ExpressionSpecification,
  'circle-radius': [
    'interpolate',
    ['linear'],
    ['zoom'],
    8,
    2.5,
    13,
    5.5,
  ] as ExpressionSpecification,
  'circle-stroke-color': 'rgba(0, 0, 0, 0.25)',
  'circle-stroke-width': 0.5,
};

const RING = {
  'circle-radius': 7,
  'circle-opacity': 0,
  'circle-stroke-color': ACCENT,
  'circle-stroke-width': 2.5,
};

function Squares({ map, result: { residuals, bySite } }: MapProps & { result: Calibration }) {
  const t = useT();
  const senders = useMemo(
    () => ({ type: 'MultiPoint' as const, coordinates: bySite.map(({ position }) => position) }),
    [bySite],
  );
  useShapes(map, 'measured-sites', senders, [
    { id: 'measured-sites', type: 'circle', paint: RING },
  ]);
  const points = useMemo(() => residualsGeoJson(residuals), [residuals]);
  const layout = { 'circle-sort-key': ['abs', ERROR] as ExpressionSpecification };
  useShapes(map, 'errors', points, [{ id: 'errors', type: 'circle', paint: PAINT, layout }]);
  useLegend(map, {
    title: t('Error of the tuned model (dB)'),
    entries: [...legendOf(t, SCALE), [ACCENT, t('Measured from')] as const].map(
      ([colour, label]) => [colour, label, 'dot'],
    ),
    note: t('Below 0, the signal was weaker than predicted.'),
  });
  useFacts(map, ({ x, y }) => {
    const box: [[number, number], [number, number]] = [
      [x - NEAR_PX, y - NEAR_PX],
      [x + NEAR_PX, y + NEAR_PX],
    ];
    const square = map.queryRenderedFeatures(box, { layers: ['errors'] })[0]?.properties;
    if (!square) return [];
    return [
      [t('Measured from'), square.site],
      [t('Measured loss'), `${square.atFloor ? '≥ ' : ''}${t.number(square.measuredDb, 1)} dB`],
      [t('Error before'), `${t.signed(square.errorBeforeDb, 1)} dB`],
      [t('Error, tuned'), `${t.signed(square.errorAfterDb, 1)} dB`],
    ];
  });
  return null;
}

export default function Errors(props: MapProps) {
  const result = useDriveTest(({ answer }) => answer?.result);
  return result ? <Squares {...props} result={result} /> : <Classes {...props} />;
}
