import { PasswordField } from 'rolltop';

export function ChoosePassword() {
  return (
    <PasswordField
      label="New password"
      name="password"
      autoComplete="new-password"
      description="At least 12 characters."
      required
      style={{ maxWidth: 320 }}
    />
  );
}
