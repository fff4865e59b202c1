import { Check, ChevronsUpDown, X } from 'lucide-react';
import { type ComboBoxOptions, useComboBox } from 'rolltop/hooks';
import './combo-box.css';

export function ComboBox(props: ComboBoxOptions<string, string>) {
  const combo = useComboBox({ rowHeight: 36, visibleRows: 6, ...props });
  return (
    <div className="almanac-field">
      <label className="almanac-caption" {...combo.frame.labelProps}>
        {props.label}
      </label>
      <div className="almanac-line" {...combo.boxProps}>
        <input {...combo.inputProps} />
        {combo.clearProps && (
          <button {...combo.clearProps}>
            <X size={16} />
          </button>
        )}
        <button {...combo.triggerProps}>
          <ChevronsUpDown size={16} />
        </button>
        <input {...combo.hiddenInputProps} />
      </div>
      {combo.open && (
        <div className="almanac-card almanac-suggestions" {...combo.popupProps}>
          <div {...combo.listProps}>
            <div {...combo.contentProps}>
              {combo.options.map(({ slot, props, content, selected }) => (
                <div key={slot} className="almanac-choice" {...props}>
                  {content}
                  {selected && <Check size={16} />}
                </div>
              ))}
            </div>
          </div>
          <p className="almanac-note" {...combo.statusProps} />
        </div>
      )}
    </div>
  );
}
