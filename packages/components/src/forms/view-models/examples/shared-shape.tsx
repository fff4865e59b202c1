import { createViewModel, field } from 'rolltop/core';
import { useObserved, useViewModel } from 'rolltop/hooks';
import { rules, shape, toErrorReply } from 'rolltop/validation';
import { Input } from './input.js';

// Both sides import this.
const subscriber = shape({
  name: [rules.trim(), 'required|max:40'],
  email: [rules.trim(), 'required|email'],
});

// The server adds what only it can know.
const newSubscriber = subscriber.extend({
  email: [
    subscriber.fields.email,
    rules.custom(async (email) => email !== 'ada@example.com', '{label} is already subscribed.'),
  ],
});

async function subscribe(body: string, locale: string): Promise<Response> {
  const result = await newSubscriber.validateAsync(JSON.parse(body), { locale });
  return result.valid ? Response.json(result.value) : Response.json(toErrorReply(result.issues), { status: 422 });
}

// The browser. In an app, `subscribe` is a `fetch`.
export function SharedShape() {
  const form = useViewModel(() =>
    createViewModel({
      name: field.text({ rules: subscriber.fields.name }),
      email: field.text({ rules: subscriber.fields.email }),
    }),
  );
  const saved = useObserved(() => (form.dirty || form.issues.length > 0 ? '' : form.saved.email));
  return (
    <form
      className="plain-form"
      onSubmit={(event) => {
        event.preventDefault();
        void form.save((values) => subscribe(JSON.stringify(values), form.locale));
      }}
    >
      <Input field={form.fields.name} />
      <Input field={form.fields.email} />
      <div className="plain-form-row">
        <button type="submit">Subscribe</button>
      </div>
      <p role="status">{saved ? `Subscribed ${saved}.` : 'The server refuses ada@example.com.'}</p>
    </form>
  );
}
