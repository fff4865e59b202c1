// The whole styled Form, with its frames, grid and buttons, so it draws more than the others do.
import { Form } from '@rolltop/components';
import '@rolltop/components/styles.css';
import { useState } from 'react';
import { enter } from './driver.js';
import { createModel } from './rolltop-model.js';

enter(function StyledForm() {
  const [model] = useState(createModel);
  return <Form model={model} />;
});
