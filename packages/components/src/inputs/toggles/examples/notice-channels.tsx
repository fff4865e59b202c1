import { CheckboxGroup } from 'rolltop';

const channels = [
  { id: 'email', name: 'Email', detail: 'One summary each morning.' },
  { id: 'push', name: 'Push notice', detail: 'As things happen.' },
  { id: 'text', name: 'Text message', detail: 'Add a phone number first.' },
];

export function NoticeChannels() {
  return (
    <CheckboxGroup
      label="Notify me by"
      name="channels"
      items={channels}
      getKey={(channel) => channel.id}
      getLabel={(channel) => channel.name}
      getDescription={(channel) => channel.detail}
      isDisabled={(channel) => channel.id === 'text'}
      defaultValue={['email']}
    />
  );
}
