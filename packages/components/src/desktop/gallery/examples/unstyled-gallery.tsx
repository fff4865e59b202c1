import { type GalleryOption, useGallery } from 'rolltop/hooks';

const SIZES = ['A3', 'A4', 'A5', 'A6', 'Letter', 'Legal', 'Tabloid'];
const grid = { display: 'grid', gridTemplateColumns: 'repeat(3, 64px)', gridAutoRows: 32 };

export function UnstyledGallery() {
  const { galleryProps, stripProps, options, upProps, downProps, moreProps, popup } = useGallery({
    'aria-label': 'Paper size',
    items: SIZES,
    defaultValue: 'A4',
    getCategory: (size) => (size.startsWith('A') ? 'ISO' : 'North American'),
  });
  const draw = ({ key, label, selected, props }: GalleryOption<string>) => (
    <div key={key} {...props}>
      {selected ? <b>{label}</b> : label}
    </div>
  );
  return (
    <div style={{ display: 'flex', gap: 8 }} {...galleryProps}>
      <style>{'.paper-sizes [data-active] { text-decoration: underline }'}</style>
      <div className="paper-sizes" style={{ ...grid, height: 32, overflow: 'hidden' }} {...stripProps}>
        {options.map(draw)}
      </div>
      <button {...upProps}>↑</button>
      <button {...downProps}>↓</button>
      <button {...moreProps}>All</button>
      {popup && (
        <div className="paper-sizes" {...popup.props}>
          {popup.categories.map(({ label, props, options }) => (
            <div key={label} style={grid} {...props}>
              {options.map(draw)}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
