import { TextArea } from 'rolltop';

const PLAN = `VESSEL          BERTH  ETA    CARGO
Aurora Star     B-04   06:30  Containers
Nordlys         B-11   08:15  Timber
Santa Inés      B-02   09:40  Citrus
Tern
Kestrel Bay     B-07   13:05  Steel coil
Meridian        B-09   17:50  Grain`;

export function BerthPlan() {
  return (
    <TextArea
      label="Berth plan"
      description="Hold Alt and drag, or press Alt+Shift+arrows, then type."
      columnSelection
      rows={8}
      defaultValue={PLAN}
      inputProps={{ spellCheck: false }}
      style={{ maxWidth: 460 }}
    />
  );
}
