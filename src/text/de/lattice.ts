// German for Turf's lattice.
export default {
  '{name}: Turf fills the whole box around a class, which takes {cells} cells; the limit is {max}. Use the lattice sized by range.':
    '{name}: Turf füllt das ganze Rechteck um eine Klasse und braucht dafür {cells} Zellen; die Grenze liegt bei {max}. Verwenden Sie das Gitter nach Reichweite.',
  '{name}: Turf’s lattice would reach past a pole or half way round the globe. Use the lattice sized by range.':
    '{name}: Das Gitter von Turf würde über einen Pol oder um die halbe Erde reichen. Verwenden Sie das Gitter nach Reichweite.',
  'Area error, mean': 'Flächenfehler, Mittel',
  'Equal-area lattice': 'Flächentreues Gitter',
  'Largest cell': 'Größte Zelle',
  'Smallest cell': 'Kleinste Zelle',
  'Turf’s hexGrid': 'hexGrid von Turf',
};
