// A server component, which imports from each entry.
import { Button, ComboBox, Dialog, Menu, MenuItem, Ribbon, RibbonTab, Table, Tooltip } from 'rolltop';
import { createSheet } from 'rolltop/core';
import { SettingsProvider } from 'rolltop/hooks';
import { parseRules } from 'rolltop/validation';
import { Office } from '../../office';

export default function Page() {
  return (
    <SettingsProvider locale="en-US">
      <Office screen="none" />
      <output>{parseRules('email').validate('ada@').issues[0]?.code}</output>
      <output>{createSheet({ rowCount: 1, columnCount: 30 }).getColumnHeader(26)}</output>
      <Ribbon aria-label="Commands">
        <RibbonTab id="berths" label="Berths" />
        <RibbonTab id="cargo" label="Cargo" />
      </Ribbon>
      <Table aria-label="Cargo" items={['Salt']} columns={[{ id: 'length', header: 'Letters' }]} />
      <ComboBox label="Port" items={['Bergen', 'Porto']} />
      <Menu trigger={<Button>Move</Button>}>
        <MenuItem>North quay</MenuItem>
      </Menu>
      <Dialog
        title="Closed for dredging"
        trigger={
          <Tooltip content="Opening hours">
            <Button>Notice</Button>
          </Tooltip>
        }
      />
    </SettingsProvider>
  );
}
