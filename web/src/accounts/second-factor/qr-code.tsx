import type { ReactNode } from 'react';
import { encode } from 'uqr';

export function QrCode({ value, label }: { value: string; label: string }): ReactNode {
  const { data, size } = encode(value, { ecc: 'M', border: 3 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`} width={200} height={200}>
      <rect width={size} height={size} fill="white" />
      <path d={squares.join('')} fill="black" shapeRendering="crispEdges" />
    </svg>
  );
}
