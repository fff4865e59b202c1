import { useComboBox } from 'rolltop/hooks';
import { ports } from '#samples/shipments.js';

export function UnstyledComboBox() {
  const combo = useComboBox({ 'aria-label': 'Port', items: ports, rowHeight: 24 });
  return (
    <span {...combo.boxProps}>
      <input {...combo.inputProps} placeholder="Type a port" />
      {combo.open && (
        <div {...combo.popupProps} style={{ ...combo.popupProps.style, width: 200 }}>
          <div {...combo.listProps}>
            <div {...combo.contentProps}>
              {combo.options.map(({ slot, props, active, content }) => (
                <div key={slot} {...props}>
                  {active ? <mark>{content}</mark> : content}
                </div>
              ))}
            </div>
          </div>
          <small {...combo.statusProps} />
        </div>
      )}
    </span>
  );
}
