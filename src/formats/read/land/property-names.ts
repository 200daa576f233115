// What polygon files usually call their properties, in small letters and the likeliest first.
export const CLASS_PROPERTIES = [
  'morphology',
  'morphologie',
  'morfologia',
  'class',
  'klasse',
  'clase',
  'classe',
  'clutter',
];
export const NAME_PROPERTIES = [
  'name',
  'gen',
  'nombre',
  'nom',
  'nameunit',
  'name_en',
  'name_2',
  'name_1',
  'label',
];
export const ID_PROPERTIES = ['id', 'ags', 'ars', 'rs', 'code', 'natcode', 'codigo', 'nuts'];
