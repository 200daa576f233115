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

/** A file of small regions also names the larger ones that they lie in, so the finest level comes first. */
const byLevel = (...patterns: string[]) =>
  [5, 4, 3, 2, 1].flatMap((level) =>
    patterns.map((pattern) => pattern.replace('#', String(level))),
  );

export const NAME_PROPERTIES = [
  'name',
  'gen',
  'nombre',
  'nom',
  'nameunit',
  // GADM, and the United Nations' boundaries
  ...byLevel(
    'name_#',
    'adm#_en',
    'adm#_es',
    'adm#_fr',
    'adm#_pt',
    'adm#_name',
    'adm#name',
    'admin#name',
  ),
  'name_en',
  // Eurostat and geoBoundaries
  'lau_name',
  'comm_name',
  'name_latn',
  'nuts_name',
  'shapename',
  'label',
  'nome',
  'naam',
  'navn',
  'nazwa',
];
export const ID_PROPERTIES = [
  'id',
  'ags',
  'ars',
  'rs',
  'code',
  'natcode',
  'codigo',
  'nuts',
  ...byLevel('gid_#', 'adm#_pcode'),
  'gisco_id',
  'lau_id',
  'nuts_id',
  'shapeid',
  'geoid',
];
