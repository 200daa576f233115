import { msg } from '../../../../text/message.ts';
import { InputError } from '../../../../text/problems.ts';

/** Bytes 128 to 255 of the DOS code pages that `TextDecoder` lacks. */
const DOS_PAGES: Record<string, string> = {
  ibm437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  ibm850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  ibm852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
  ibm857:
    'ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ\ufffdÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµ\ufffd×ÚÛÙìÿ¯´\xad±\ufffd¾¶§÷¸°¨·¹³²■\xa0',
  ibm865:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø₧ƒáíóúñÑªº¿⌐¬½¼¡«¤░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
};

/** The names of the code pages that are not simply windows-N or ibmN. */
const NUMBERED: Record<string, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  20866: 'koi8-r',
  65001: 'utf-8',
};

function standardName(label: string): string | undefined {
  if (Object.hasOwn(DOS_PAGES, label)) return label;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Takes a name or a number as .cpg files have them: `UTF8`, `ANSI 1251`, `CP850`, `88591`. */
export function encodingNamed(name: string): string | undefined {
  const label = name.trim().toLowerCase();
  const iso = /^(?:iso)?[-_ ]?(?:8859|2859)[-_ ]?(\d+)$/.exec(label)?.[1];
  if (iso) return standardName(`iso-8859-${iso}`);
  const number = /^(?:ansi|oem|cp|ibm|dos|ms|win|windows)?[-_ ]?(\d+)$/.exec(label)?.[1];
  if (!number) return standardName(label);
  return NUMBERED[number] ?? standardName(`windows-${number}`) ?? standardName(`ibm${number}`);
}

export function requireEncoding(name: string): string {
  const encoding = encodingNamed(name);
  if (encoding) return encoding;
  throw new InputError(
    'bad-value',
    msg('The encoding "{name}" is unknown. Give one such as windows-1250, 850 or shift_jis.', {
      name,
    }),
    { field: 'encoding', value: name },
  );
}

export function decoderFor(encoding: string): (bytes: Uint8Array) => string {
  const upperHalf = DOS_PAGES[encoding];
  if (upperHalf) {
    const codes = (bytes: Uint8Array) =>
      new Uint16Array(bytes).map((byte) => (byte < 128 ? byte : upperHalf.charCodeAt(byte - 128)));
    const decoder = new TextDecoder('utf-16le');
    return (bytes) => decoder.decode(codes(bytes));
  }
  const decoder = new TextDecoder(encoding);
  // Streaming avoids Node's shortcut, which decodes Windows-1252 as Latin-1 and so loses € and ’.
  return (bytes) => decoder.decode(bytes, { stream: encoding === 'windows-1252' });
}
