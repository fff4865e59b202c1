import { BadgeCheck, CircleDashed, Flag } from 'lucide-react';
import type { Status } from '../models/city.js';
import { useTexts } from '../texts/use-texts.js';

const ICONS = { open: CircleDashed, verified: BadgeCheck, flagged: Flag };

export function StatusBadge({ status }: { status: Status }) {
  const Icon = ICONS[status];
  return (
    <span className="gazetteer-status" data-status={status}>
      <Icon size={13} aria-hidden />
      {useTexts().status[status]}
    </span>
  );
}
