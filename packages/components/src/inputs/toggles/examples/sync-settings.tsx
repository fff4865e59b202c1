import { Switch } from 'rolltop';

export function SyncSettings() {
  return (
    <div style={{ display: 'grid', gap: 12, maxWidth: 320 }}>
      <Switch label="Sync over mobile data" description="May use a lot of data." defaultChecked />
      <Switch label="Sync photos" />
      <Switch label="Sync passwords" disabled />
      <Switch label="Backups" labelPlacement="beside" checkedText="Nightly" uncheckedText="Paused" defaultChecked />
      <Switch
        label="Profile"
        labelPlacement="beside"
        checkedText="Public"
        uncheckedText="Private"
        textPlacement="inside"
      />
      <Switch
        label="Presence"
        labelPlacement="beside"
        checkedText="On"
        uncheckedText="Off"
        textPlacement="inside"
        defaultChecked
      />
    </div>
  );
}
