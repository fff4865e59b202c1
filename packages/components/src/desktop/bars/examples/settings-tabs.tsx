import { Tabs } from 'rolltop';

export function SettingsTabs() {
  return (
    <Tabs
      aria-label="Settings"
      orientation="vertical"
      activation="manual"
      items={[
        { id: 'profile', label: 'Profile', content: 'Your name and photo, as colleagues see them.' },
        { id: 'alerts', label: 'Notifications', content: 'A summary arrives each weekday at 8:00.' },
        { id: 'security', label: 'Security', content: 'Two devices are signed in.' },
      ]}
    />
  );
}
