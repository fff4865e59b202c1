import { type CSSProperties, useState } from 'react';
import { converters, createSheet } from 'rolltop/core';
import { type CellEdit, mergeProps, type SpreadsheetCell, useCellEditor, useSpreadsheet } from 'rolltop/hooks';

const box: CSSProperties = {
  boxSizing: 'border-box',
  border: '1px solid GrayText',
  overflow: 'clip',
  background: 'Canvas',
  color: 'CanvasText',
};
const selected: CSSProperties = { ...box, border: '3px solid' };
const cut: CSSProperties = { ...box, border: '3px dashed' };
const text = converters.text();

function styleOf({ props }: SpreadsheetCell): CSSProperties {
  if (props['data-cut'] !== undefined) return cut;
  return props['aria-selected'] ? selected : box;
}

function Editor({ edit }: { edit: CellEdit }) {
  const { boxProps, inputProps, control, message } = useCellEditor(edit, text);
  const style = { position: 'absolute', inset: 0, width: '100%', opacity: edit.draft ? 1 : 0 } as const;
  return (
    <div {...boxProps} title={message?.text}>
      {inputProps ? (
        <input {...inputProps} style={style} />
      ) : (
        <textarea
          {...control.props}
          value={control.text}
          onChange={(event) => control.setText(event.target.value)}
          style={style}
        />
      )}
      {message && <span {...message.props}>{message.text}</span>}
    </div>
  );
}

export function UnstyledSpreadsheet() {
  const [sheet] = useState(() =>
    createSheet({
      values: [
        ['Bergen', 48200],
        ['Bilbao', 66100],
      ],
    }),
  );
  const { gridProps, headerRowProps, cornerProps, headers, bodyProps, rows, notice } = useSpreadsheet({ sheet });
  return (
    <>
      <div {...mergeProps(gridProps, { 'aria-label': 'Tonnes', style: { height: 240 } })}>
        <div {...headerRowProps}>
          {cornerProps && <div {...mergeProps(cornerProps, { style: { ...box, fontSize: 0 } })} />}
          {headers.map((header) => (
            <div key={header.key} {...mergeProps(header.props, { style: box, children: header.text })} />
          ))}
        </div>
        <div {...bodyProps}>
          {rows.map(({ slot, props, header, cells }) => (
            <div key={slot} {...props}>
              {header && <div {...mergeProps(header.props, { style: box, children: header.text })} />}
              {cells.map((cell) => (
                <div key={cell.key} {...mergeProps(cell.props, { style: styleOf(cell) })}>
                  {cell.text}
                  {cell.edit && <Editor edit={cell.edit} />}
                </div>
              ))}
            </div>
          ))}
        </div>
      </div>
      <p role="alert">{notice?.text}</p>
    </>
  );
}
