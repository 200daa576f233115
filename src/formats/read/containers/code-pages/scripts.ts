// What words look like in the languages of each code page.

export interface Script {
  /** Whether a word with letters beyond ASCII could be one of this script. */
  spells(word: string): boolean;
  /** Its most frequent letters, which tell scripts apart where several spell every word. */
  frequent?: string;
  /** The share of those letters in a wrong reading. */
  chance?: number;
}

const CAPITAL_AFTER_SMALL = /\p{Ll}[^\P{Lu}A-Z]|\p{Lu}{2}\p{Ll}*[^\P{Ll}a-zß]/u;
const hasPlainCase = (word: string) => !CAPITAL_AFTER_SMALL.test(word);

/** `alphabets` has the accented letters of each language; no word mixes two, or has `never`. */
function latin(alphabets: string, never: RegExp): Script {
  const languages = alphabets.split(' ').map((letters) => new RegExp(`^[a-z${letters}]+$`));
  return {
    spells(word) {
      const small = word.replaceAll('İ', 'i').toLowerCase();
      return (
        languages.some((language) => language.test(small)) &&
        !never.test(small) &&
        !/[^a-z]{4}|^[^a-z]{3}$/.test(small) &&
        hasPlainCase(word)
      );
    },
  };
}

function alphabet(word: RegExp, frequent: string): Script {
  const isCaseless = frequent === frequent.toUpperCase();
  return {
    spells: (text) => word.test(text.toLowerCase()) && (isCaseless || hasPlainCase(text)),
    frequent,
    chance: 0.35,
  };
}

/** Words run together here, and may hold Latin letters, but not around a single character. */
function ideographs(letters: string, frequent: string, chance = 0): Script {
  const allowed = new RegExp(`^[a-z${letters}]+$`, 'i');
  const single = /[a-z][^a-z]([a-z]|$)|^[^a-z][a-z]/i;
  return { spells: (word) => allowed.test(word) && !single.test(word), frequent, chance };
}

// The second arguments are where a Western letter stands for another code page's č, ć, ě, ń, ő, ş or ů.
const WESTERN_LATIN = latin(
  'äöüßé àâçéèêëîïôùûüœÿ áéíóúñü áàâãçéêíóôõú àèéìòù àçèéíïòóúü æøåéü åäöéšž áðéíóúýþæö',
  /è[aeiouy]|[aeiou]è$|[ìù].|iæ$|ñ(?![aeiouáéíóú])|õ(?!e)|ã(?![eos]|$)|.þ|^ð|^èe|[aeiou]ø[eií]|.ý[^r]/,
);
const CENTRAL_LATIN = latin(
  'áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž ąćęłńóśźż áéíóöőúüű čćđšž ăâîşţ äöüß',
  /^[ąęńůě]|[ńćśź][aeiou]/,
);
const TURKISH_LATIN = latin('çğıöşüâîû', /^ğ/);
const BALTIC_LATIN = latin('ąčęėįšųūž āčēģīķļņšūž äöõüšž', /^[ąęų]|ię$/);

const CYRILLIC = alphabet(/^(?![ъьы])[а-яёіїєґўђјљњћџѓќѕ]+$/, 'оеаинтсрвк');
const GREEK = alphabet(/^(?!.*ς.|.{3,}[βγδζθκλμξπτφχψ]$)[ά-ώΐ]+$/, 'αάοόιίετσςνηρ');
const HEBREW = alphabet(/^(?!.*[ךםןףץ].)[א-ת]+$/, 'יוהלרתמב');
const ARABIC = alphabet(/^(?!.*ة.)[ء-ْپچژگک]+$/, 'اليمونرة');
const THAI = alphabet(/^(?![ะ-ฺ็-๎])[ก-๎]+$/, 'านรอกเงมยวบี่้ั');

const HAN = '\\u4e00-\\u9fff';
const SHARED_HAN =
  '山中基大北南西市川田村新上下高本小平水石原江河口城港公台一二三路林海天安第三名度';
const KANA = String.fromCharCode(...Array.from({ length: 0xb6 }, (_, at) => 0x3041 + at));
const JAPANESE = ideographs(
  `${HAN}ぁ-ヿ々`,
  `${SHARED_HAN}局地東町区島野岡崎京都県丘谷沢駅継所緯経ー${KANA}`,
);
const SIMPLIFIED_CHINESE = ideographs(
  HAN,
  `${SHARED_HAN}站东区县镇乡街道家庄州阳门湖桥园机房塔楼号岭头经纬称广宁龙华`,
);
const TRADITIONAL_CHINESE = ideographs(
  HAN,
  `${SHARED_HAN}站地臺東區縣鎮鄉街道里園橋門湖竹雄機房塔樓號頭經緯稱龍華`,
);
const KOREAN = ideographs(
  '가-힣',
  '산동리시구군면읍기지국중계소서남북대천주성강원도부인경광전수안정양신사화평해울이명위',
  // Any Hangul is also Chinese, but hardly any Chinese is all Hangul.
  -0.15,
);

/** The more widespread first, which wins where two give the same text. */
export const CODE_PAGES: [encoding: string, script: Script][] = [
  ['windows-1252', WESTERN_LATIN],
  ['windows-1250', CENTRAL_LATIN],
  ['windows-1254', TURKISH_LATIN],
  ['windows-1257', BALTIC_LATIN],
  ['iso-8859-2', CENTRAL_LATIN],
  ['ibm850', WESTERN_LATIN],
  ['ibm852', CENTRAL_LATIN],
  ['macintosh', WESTERN_LATIN],
  ['windows-1251', CYRILLIC],
  ['koi8-r', CYRILLIC],
  ['ibm866', CYRILLIC],
  ['windows-1253', GREEK],
  ['windows-1255', HEBREW],
  ['windows-1256', ARABIC],
  ['windows-874', THAI],
  ['shift_jis', JAPANESE],
  ['euc-jp', JAPANESE],
  ['gbk', SIMPLIFIED_CHINESE],
  ['big5', TRADITIONAL_CHINESE],
  ['euc-kr', KOREAN],
];
