// Lists that are published without a header.

const OPENCELLID =
  'radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal'.split(
    ',',
  );

export function knownHeaders(firstRow: string[]): string[] | undefined {
  const [radio = '', countryCode = ''] = firstRow;
  const isOpenCellId =
    firstRow.length === OPENCELLID.length &&
    /^(GSM|UMTS|CDMA|LTE|NR|NB-?IOT)$/i.test(radio) &&
    /^\d{1,3}$/.test(countryCode);
  return isOpenCellId ? OPENCELLID : undefined;
}
