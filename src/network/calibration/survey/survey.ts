// Measurements as losses from known transmitters, one for each square.
import type { Bounds } from '../../../geo/bounds.ts';
import { withRim } from '../../../geo/ground/known.ts';
import { msg, type Message } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import type { Network } from '../../network.ts';
import { leaveOut, type LeftOut, type Measurements, type Source } from '../measurements.ts';
import { assertFields, type SurveyOptions } from '../options.ts';
import { settleFloor, type Floor } from './floor.ts';
import { lossOf, type Link } from './links.ts';
import { linkFinder } from './sources.ts';
import { chainsOf, sharesOf, squaresOf, type Square } from './squares.ts';
import { isNamed, roughKm } from './tie.ts';

const SQUARE_M = 50;
/** Nearer than this, the error of a position outweighs the distance. */
const NEAREST_M = 20;
const FARTHEST_KM = 150;
const POSSIBLE_LOSS_DB = [20, 250] as const;
const RIM_KM = 2;

export interface Survey {
  measurements: Measurements;
  squares: Square[];
  /** Before any were thinned out. */
  squareCount: number;
  floor: Floor;
  /** Some rows could be of several sites. */
  takesNearest: boolean;
  leftOut: LeftOut[];
}

function faultOf(link: Link, { lon, lat, value }: Measurements, row: number): Message | undefined {
  const distanceKm = roughKm(link.transmitter.position, lon[row]!, lat[row]!);
  if (1000 * distanceKm < NEAREST_M)
    return msg('lies within {min} m of its site', { min: NEAREST_M });
  if (distanceKm > FARTHEST_KM)
    return msg('lies {distance} km from its site, and the limit is {max} km', {
      distance: Math.round(distanceKm),
      max: FARTHEST_KM,
    });
  const lossDb = lossOf(link, value[row]!);
  return lossDb < POSSIBLE_LOSS_DB[0] || lossDb > POSSIBLE_LOSS_DB[1]
    ? msg('gives a loss of {loss} dB, which no path has', { loss: Math.round(lossDb) })
    : undefined;
}

export function nothingLeft(leftOut: LeftOut[]): InputError {
  const [most] = leftOut.toSorted((a, b) => b.rows - a.rows);
  return new InputError(
    'bad-file',
    most
      ? msg('No row can be used. {first}', {
          first: msg('Line {line} {reason}.', {
            line: String(most.firstLines[0]),
            reason: most.reason,
          }),
        })
      : msg('The file has a header, but no rows.'),
  );
}

function surveyOf(network: Network, measurements: Measurements, options: SurveyOptions): Survey {
  const { linkAt, takesNearest } = linkFinder(network, measurements, options);
  const leftOut = structuredClone(measurements.leftOut);
  const links = Array.from(measurements.line, (line, row) => {
    const link = linkAt(row);
    const fault = 'template' in link ? link : faultOf(link, measurements, row);
    if (fault) leaveOut(leftOut, fault, line);
    return fault ? undefined : (link as Link);
  });
  if (!links.some(Boolean)) throw nothingLeft(leftOut);
  const chains = chainsOf(measurements, links, options.squareM ?? SQUARE_M);
  const floor = settleFloor(links, measurements.value, sharesOf(chains));
  const squares = squaresOf(measurements, links, chains, floor.stepDb);
  const squareCount = chains.firstRows.length;
  return { measurements, squares, squareCount, floor, takesNearest, leftOut };
}

/** A second file that states nothing is of the same campaign: it takes what all rows of the first share. */
function sameCampaign(second: Measurements, first: Measurements): Measurements {
  function shared<Key extends keyof Source>(key: Key): Source[Key] | undefined {
    const values = new Set(first.sources.map((source) => String(source[key])));
    return values.size === 1 ? first.sources[0]![key] : undefined;
  }
  const [frequencyMhz, deviceHeightM] = [shared('frequencyMhz'), shared('deviceHeightM')];
  const [position, mastHeightM, siteNames] = [
    shared('position'),
    shared('mastHeightM'),
    shared('siteNames'),
  ];
  const sources = second.sources.map((source) => ({
    ...source,
    frequencyMhz: source.frequencyMhz ?? frequencyMhz,
    deviceHeightM: source.deviceHeightM ?? deviceHeightM,
    ...(position &&
      !source.position &&
      !isNamed(source) && {
        position,
        siteNames: siteNames ?? [],
        mastHeightM: source.mastHeightM ?? mastHeightM,
      }),
  }));
  return { ...second, sources };
}

export interface Surveys {
  fit: Survey;
  validation: Survey | undefined;
}

/** Names the file in any fault that `work` finds. */
export function aboutFile<Result>({ name }: Measurements, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError && name ? error.inFile(name) : error;
  }
}

export function surveysOf(
  network: Network,
  measurements: Measurements,
  { validation, ...options }: SurveyOptions & { validation?: Measurements | undefined },
): Surveys {
  assertFields(options);
  const survey = (own: Measurements) => aboutFile(own, () => surveyOf(network, own, options));
  return {
    fit: survey(measurements),
    validation: validation && survey(sameCampaign(validation, measurements)),
  };
}

/** The ground to read for them, in degrees. */
export function surveyBounds({ fit, validation }: Surveys): Bounds {
  const box: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  function include(lon: number, lat: number): void {
    [box[0], box[1]] = [Math.min(box[0], lon), Math.min(box[1], lat)];
    [box[2], box[3]] = [Math.max(box[2], lon), Math.max(box[3], lat)];
  }
  for (const { lon, lat, link } of [...fit.squares, ...(validation?.squares ?? [])]) {
    include(lon, lat);
    include(...link.transmitter.position);
  }
  return withRim(box, RIM_KM);
}
