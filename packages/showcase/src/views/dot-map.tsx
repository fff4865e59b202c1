import { useMemo } from 'react';

interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

const WIDTH = 300;
const HEIGHT = 180;
const MARGIN = 12;
const PITCH = 2.5;

/** Fits the cities to the picture, and draws one dot for each square of a grid that holds any. */
function plot(cities: readonly Position[]) {
  let south = 90;
  let north = -90;
  let west = 180;
  let east = -180;
  for (const { latitude, longitude } of cities) {
    south = Math.min(south, latitude);
    north = Math.max(north, latitude);
    west = Math.min(west, longitude);
    east = Math.max(east, longitude);
  }
  const middle = { latitude: (south + north) / 2, longitude: (west + east) / 2 };
  // Meridians draw together away from the equator.
  const squeeze = Math.cos((middle.latitude * Math.PI) / 180);
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / Math.max((east - west) * squeeze, 0.1),
    (HEIGHT - 2 * MARGIN) / Math.max(north - south, 0.1),
  );
  const project = ({ latitude, longitude }: Position) => ({
    x: WIDTH / 2 + (longitude - middle.longitude) * squeeze * scale,
    y: HEIGHT / 2 - (latitude - middle.latitude) * scale,
  });
  const squares = new Set<number>();
  for (const city of cities) {
    const { x, y } = project(city);
    squares.add(Math.round(y / PITCH) * WIDTH + Math.round(x / PITCH));
  }
  const dots = [...squares].map((at) => `M${(at % WIDTH) * PITCH} ${Math.floor(at / WIDTH) * PITCH}h0`).join('');
  return { dots, project };
}

export function DotMap({ cities, mark, label }: { cities: readonly Position[]; mark?: Position; label: string }) {
  const { dots, project } = useMemo(() => plot(cities), [cities]);
  const at = mark && project(mark);
  return (
    <svg className="gazetteer-map" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={label}>
      <path d={dots} />
      {at && <circle cx={at.x} cy={at.y} r={11} opacity={0.22} />}
      {at && <circle cx={at.x} cy={at.y} r={4} />}
    </svg>
  );
}
