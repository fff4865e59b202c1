import { Search } from 'lucide-react';
import { TextField } from 'rolltop';

export function ContactFields() {
  return (
    <div style={{ display: 'grid', gap: 12, maxWidth: 320 }}>
      <TextField label="Full name" name="name" autoComplete="name" required />
      <TextField label="Email" name="email" type="email" autoComplete="email" placeholder="ada@example.com" />
      <TextField label="Workspace" name="workspace" defaultValue="nordic-timber" suffix=".example.com" />
      <TextField
        aria-label="Search contacts"
        type="search"
        placeholder="Search contacts"
        prefix={<Search aria-hidden />}
      />
    </div>
  );
}
