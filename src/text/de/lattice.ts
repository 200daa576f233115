// German for Turf's lattice.
export default {
  '{name}: Turf fills the whole box around a class, which takes {cells} cells; the limit is {max}. Use the lattice sized by range.':
    '{name}: Turf füllt das ganze Rechteck um eine Klasse und braucht dafür {cells} Zellen; die Grenze liegt bei {max}. Verwenden Sie das Gitter nach Reichweite.',
  '{name}: Turf’s lattice would reach past a pole or half way round the globe. Use the lattice sized by range.':
    '{name}: Das Gitter von Turf würde über einen Pol oder um die halbe Erde reichen. Verwenden Sie das Gitter nach Reichweite.',
  'Area error, mean': 'Flächenfehler, Mittel',
  'Equal-area lattice': 'Flächentreues Gitter',
  'Max.': 'Max.',
  'Min.': 'Min.',
  'Turf: {count} sites; equal-area: {equalArea}':
    'Turf: {count} Standorte; flächentreu: {equalArea}',
  'Turf’s cells are equal in degrees, so those nearer the equator are too large and leave holes. A class passes when its count fits their true area.':
    'Die Zellen von Turf sind in Grad gleich groß; zum Äquator hin sind sie daher zu groß und lassen Lücken. Eine Klasse besteht, wenn ihre Anzahl zur wahren Zellfläche passt.',
  'Turf’s hexGrid': 'hexGrid von Turf',
};
