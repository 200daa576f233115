/** A panel with closed cuts: 0.1 dB per degree to the right and 0.2 to the left, and its beam 4° down. */
export const horizontalDb = (deg) => (deg <= 180 ? deg / 10 : Math.min(18, (360 - deg) / 5));
export const verticalDb = (deg) => Math.min(30, Math.abs(((deg + 180) % 360) - 184));

export function msi({
  header = ['NAME Panel 65', 'FREQUENCY 740', 'GAIN 15 dBd', 'TILT ELECTRICAL'],
  row = (deg, db) => `${deg} ${db.toFixed(2)}`,
  angles = [...Array(360).keys()],
  newline = '\n',
} = {}) {
  const table = (key, cut) => [
    `${key} ${angles.length}`,
    ...angles.map((deg) => row(deg, cut((deg + 360) % 360))),
  ];
  return [
    ...header,
    ...table('HORIZONTAL', horizontalDb),
    ...table('VERTICAL', verticalDb),
    '',
  ].join(newline);
}
