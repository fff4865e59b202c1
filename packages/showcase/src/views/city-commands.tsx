import { BadgeCheck, Flag, LocateFixed, RotateCcw } from 'lucide-react';
import type { Command } from 'rolltop/hooks';
import type { City, Status } from '../models/city.js';
import type { Gazetteer } from '../models/gazetteer.js';
import type { Texts } from '../texts/english.js';

/** What can be done to one city, for the ribbon and the row menu alike. */
export function cityCommands({ review, browser }: Gazetteer, city: City | null, texts: Texts) {
  const toggle = (status: Status) =>
    ({
      type: 'checkbox',
      disabled: !city,
      checked: city?.status === status,
      onCheckedChange: (on: boolean) => city && review.change(city.id, { status: on ? status : 'open' }),
    }) as const;
  return {
    verify: { label: texts.verify, icon: <BadgeCheck />, keyTip: 'V', ...toggle('verified') },
    flag: { label: texts.flag, icon: <Flag />, keyTip: 'F', ...toggle('flagged') },
    revert: {
      label: texts.revert,
      description: texts.revertHelp,
      icon: <RotateCcw />,
      keyTip: 'R',
      disabled: !city?.edited,
      onAction: () => city && review.revert(city.id),
    },
    showRegion: {
      label: texts.showRegion,
      icon: <LocateFixed />,
      disabled: !city?.region,
      onAction: () => city && browser.showPlace(`${city.country}/${city.region}`),
    },
  } satisfies Record<string, Command>;
}
