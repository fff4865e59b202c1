import { useSelect } from 'rolltop/hooks';

export function UnstyledSelect() {
  const select = useSelect({ 'aria-label': 'Paper size', items: ['A3', 'A4', 'Letter'], defaultValue: 'A4' });
  return (
    <span {...select.boxProps}>
      <button {...select.triggerProps}>{select.content}</button>
      {select.open && (
        <div {...select.popupProps}>
          <div {...select.listProps}>
            {select.options.map(({ key, props, active, content }) => (
              <div key={key} {...props}>
                {active ? <mark>{content}</mark> : content}
              </div>
            ))}
          </div>
        </div>
      )}
    </span>
  );
}
