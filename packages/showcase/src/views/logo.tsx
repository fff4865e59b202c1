import { Compass } from 'lucide-react';

export function Logo({ size }: { size: number }) {
  return (
    <span className="gazetteer-logo" style={{ width: size, height: size }}>
      <Compass size={size * 0.68} aria-hidden />
    </span>
  );
}
