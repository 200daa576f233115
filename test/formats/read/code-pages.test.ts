import { expect, test } from 'vitest';
import {
  decoderFor,
  encodingNamed,
} from '../../../src/formats/read/containers/code-pages/encodings.ts';
import { encoded, read } from '../../support/sites.ts';

const list = (names, encoding) =>
  encoded(
    ['name;lat;lon', ...names.map((name, at) => `${name};50.${at}1;10.5`)].join('\r\n'),
    decoderFor(encoding),
  );

test.each([
  ['windows-1252', 'Gießen,Köln,Überlingen,Bad Tölz'],
  ['windows-1252', 'Köln ± 3,© Amt,½ Mast,5 µW/m²,Ø 4,Mast® 2'],
  ['windows-1252', 'Genève,Besançon,Saint-Étienne,L’Haÿ-les-Roses'],
  ['windows-1252', 'A Coruña,Cádiz,Logroño,Nº 5'],
  ['windows-1252', 'São João,Guimarães,Camões,Évora'],
  ['windows-1252', 'Tromsø,Ålesund,Næstved,Jyväskylä,Forlì,Þórshöfn'],
  ['windows-1250', 'Łódź,Gdańsk,Białystok,Częstochowa'],
  ['windows-1250', 'Plzeň,České Budějovice,Třebíč,Děčín'],
  ['windows-1250', 'Győr,Gödöllő,Hódmezővásárhely,Pécs'],
  ['windows-1250', 'Čakovec,Poreč,Đakovo,Metković'],
  ['windows-1250', 'Timişoara,Constanţa,Bacău,Piteşti'],
  ['windows-1254', 'Beşiktaş,Çamlıca,Muğla,İzmir'],
  ['windows-1257', 'Šiauliai,Klaipėda,Panevėžys,Mažeikių kalnas'],
  ['ibm850', 'Gießen,Köln,München,Besançon'],
  ['ibm852', 'Łódź,Gdańsk,Białystok,Częstochowa'],
  ['macintosh', 'Gießen,Köln,München,Besançon'],
  ['windows-1251', 'Новосибирск,Тверь,Старая Русса,Вышка Южная'],
  ['windows-1251', 'Київ,Львів,Запоріжжя,Біла Церква'],
  ['windows-1251', 'НОВОСИБИРСК,ТВЕРЬ,СТАРАЯ РУССА,САРАТОВ'],
  ['koi8-r', 'Новосибирск,Тверь,Старая Русса,Вышка Южная'],
  ['ibm866', 'Новосибирск,Тверь,Старая Русса,Вышка Южная'],
  ['windows-1253', 'Θεσσαλονίκη,Πάτρα,Ηράκλειο,Βόλος'],
  ['windows-1255', 'ירושלים,תל אביב,חיפה,באר שבע'],
  ['windows-1256', 'الرياض,جدة,المدينة المنورة,الدمام'],
  ['windows-874', 'เชียงใหม่,ขอนแก่น,นครราชสีมา,ภูเก็ต'],
  ['shift_jis', '札幌中央,横浜みなと局,大阪タワー,福岡東'],
  ['euc-jp', '札幌中央,横浜みなと局,大阪タワー,福岡東'],
  ['gbk', '北京朝阳站,上海浦东,广州塔,成都高新区'],
  ['big5', '臺北車站,高雄港,新竹科學園區,阿里山'],
  ['euc-kr', '서울중계소,부산항,대전기지국,남산'],
])('%s is told from %s', async (encoding, text) => {
  const names = text.split(',');
  const { name, notes } = await read(list(names, encoding));
  expect(name).toEqual(names);
  expect(notes).toEqual(encoding === 'windows-1252' ? '' : expect.stringContaining(encoding));
});

test('text that fits several code pages is refused, and can be settled', async () => {
  const names = ['жук', 'фляга', 'щуп'];
  const file = list(names, 'iso-8859-5');
  await expect(read(file)).rejects.toMatchObject({
    code: 'ambiguous',
    message: expect.stringContaining('--encoding'),
  });
  expect((await read(file, { encoding: 'ISO 8859-5' })).name).toEqual(names);
  expect((await read('name,lat,lon\nжук,50.5,10.5', { encoding: '850' })).name).toEqual(['жук']);
  await expect(read(file, { encoding: 'runes' })).rejects.toThrow('"runes" is unknown');
});

test('XML is read in the encoding that it declares', async () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><gpx><wpt lat="50" lon="15"><name>Brč</name></wpt></gpx>';
  expect((await read(encoded(xml, decoderFor('iso-8859-2')))).name).toEqual(['Brč']);
});

test('code pages are known by the names in .cpg files', () => {
  const names = ['UTF8', '65001', 'ANSI 1251', 'cp1250', '88592', 'OEM 852', '866', '936', 'SJIS'];
  expect(names.map(encodingNamed).join(' ')).toBe(
    'utf-8 utf-8 windows-1251 windows-1250 iso-8859-2 ibm852 ibm866 gbk shift_jis',
  );
  expect(decoderFor('ibm850')(Uint8Array.of(0x41, 0x84, 0xe1, 0x9b))).toBe('Aäßø');
});
