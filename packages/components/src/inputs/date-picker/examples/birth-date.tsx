import { DatePicker } from 'rolltop';

export function BirthDate() {
  return <DatePicker label="Date of birth" name="born" autoComplete="bday" style={{ maxWidth: 220 }} />;
}
