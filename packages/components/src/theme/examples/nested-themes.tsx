import { RolltopProvider } from 'rolltop';

export function NestedThemes() {
  return <RolltopProvider theme="dark">Night shift</RolltopProvider>;
}
