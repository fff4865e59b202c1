import { useState } from 'react';
import { converters } from 'rolltop/core';
import { type CellEdit, type CellEditor, useCellEditor, useList, useObserved, type ListRow } from 'rolltop/hooks';

const converter = converters.text();

function Editor({ edit }: { edit: CellEdit }) {
  const { boxProps, inputProps, textAreaProps, control, message } = useCellEditor(edit, converter);

  function renderInput() {
    if (inputProps) return <input {...inputProps} />;
    if (textAreaProps) return <textarea {...textAreaProps} />;
    return <input {...control.props} value={control.text} onChange={({ target }) => control.setText(target.value)} />;
  }

  return (
    <span {...boxProps} style={{ opacity: edit.draft ? 1 : 0 }}>
      {renderInput()}
      {message && <small {...message.props}> {message.text}</small>}
    </span>
  );
}

const editor: CellEditor<string> = { converter, render: (edit) => <Editor edit={edit} /> };

function Row({ row }: { row: ListRow<unknown> }) {
  return (
    <div {...row.props} style={{ ...row.props.style, background: row.selected ? '#8885' : undefined }}>
      {useObserved(row.render)}
    </div>
  );
}

export function UnstyledEditor() {
  const [stops, setStops] = useState(['Bergen', 'Aarhus', 'Hamburg'].map((name, id) => ({ id, name })));
  const { listProps, contentProps, rows } = useList({
    items: stops,
    getKey: (stop) => stop.id,
    getLabel: (stop) => stop.name,
    editor,
    rules: 'required',
    onEdit: ({ key, value }) =>
      setStops(stops.map((stop) => (stop.id === key ? { ...stop, name: String(value) } : stop))),
  });
  return (
    <div aria-label="Ports of call" {...listProps} style={{ ...listProps.style, height: 120, border: '1px solid' }}>
      <div {...contentProps}>
        {rows.map((row) => (
          <Row key={row.slot} row={row} />
        ))}
      </div>
    </div>
  );
}
