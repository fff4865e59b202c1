import { Form } from 'rolltop';
import { createViewModel, field } from 'rolltop/core';
import { useViewModel } from 'rolltop/hooks';

const createContact = () =>
  createViewModel({
    name: field.text({ rules: 'required' }),
    email: field.text({ rules: 'required|email' }),
    department: field.choice({ choices: ['Customs', 'Finance', 'Operations'] }),
    startDate: field.date(),
    onCall: field.boolean({ label: 'Can be called at night' }),
  });

export function ContactForm() {
  const contact = useViewModel(createContact);
  return <Form model={contact} title="New contact" onSave={(values) => console.info('Saving', values)} />;
}
