import { useState } from 'react';
import { type MountWidget, useEmbed } from 'rolltop/hooks';

const mountGauge: MountWidget<{ level: number }> = (element, { values }) => {
  const canvas = element.appendChild(document.createElement('canvas'));
  Object.assign(canvas, { role: 'img', ariaLabel: 'Tank level' });
  let { level } = values;
  function draw() {
    const pen = canvas.getContext('2d')!;
    pen.clearRect(0, 0, canvas.width, canvas.height);
    pen.fillStyle = '#0d9488';
    pen.fillRect(0, 0, (canvas.width * level) / 100, canvas.height);
  }
  return {
    update(next) {
      level = next.level;
      draw();
    },
    resize(size) {
      Object.assign(canvas, size);
      draw();
    },
  };
};

export function UnstyledEmbed() {
  const [level, setLevel] = useState(60);
  const { embedProps, failure } = useEmbed({ mount: mountGauge, values: { level } });
  return (
    <>
      <div style={{ height: 24, marginBottom: 8 }} {...embedProps} />
      {failure?.message}
      <input type="range" aria-label="Level" value={level} onChange={(event) => setLevel(event.target.valueAsNumber)} />
    </>
  );
}
