const CENTRE = [9.4, 50.6] as const;
const CORNERS = 48;

/** A closed, gently uneven ring around the centre. */
function ring(radiusDegrees: number): number[][] {
  return Array.from({ length: CORNERS + 1 }, (_, corner) => {
    const angle = (2 * Math.PI * (corner % CORNERS)) / CORNERS;
    const radius = radiusDegrees * (1 + 0.12 * Math.sin(3 * angle + 20 * radiusDegrees));
    return [CENTRE[0] + 1.55 * radius * Math.cos(angle), CENTRE[1] + radius * Math.sin(angle)];
  });
}

const land = (morphology: string, ...coordinates: number[][][]) => ({
  type: 'Feature',
  properties: { morphology },
  geometry: { type: 'Polygon', coordinates },
});

/** Class polygons of a made-up town in its suburbs in open land. */
export function exampleArea(name: string): File {
  const [town, suburbs, country] = [ring(0.06), ring(0.16), ring(0.36)];
  const features = [
    land('urban', town),
    land('suburban', suburbs, town),
    land('open', country, suburbs),
  ];
  return new File([JSON.stringify({ type: 'FeatureCollection', features })], `${name}.geojson`);
}
