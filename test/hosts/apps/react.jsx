import {
  HfCheckboxField,
  HfCheckboxGroup,
  HfDateField,
  HfField,
  HfFileField,
  HfForm,
  HfGroup,
  HfHiddenField,
  HfNumberField,
  HfOutput,
  HfRadioGroup,
  HfRepeat,
  HfSelectField,
  HfTextArea,
  HfTextField,
} from 'hungryform/react';
import { useState } from 'react';

export function App({ initial }) {
  const [state, setState] = useState(initial);
  const set = (patch) => setState((before) => ({ ...before, ...patch }));
  globalThis.app = { get: () => state, set };
  const bind = (name) => ({
    value: state.answers[name],
    'onhf-change': ({ detail }) =>
      setState((before) => ({ ...before, answers: { ...before.answers, [name]: detail.value } })),
  });
  return (
    <HfForm
      errors={state.errors}
      onhf-submit={({ detail }) => set({ errors: { text: `${detail.values.text} is taken` } })}
    >
      <HfTextField name="text" {...bind('text')} />
      <HfTextArea name="area" {...bind('area')} />
      <HfHiddenField name="hidden" {...bind('hidden')} />
      <HfNumberField name="amount" {...bind('amount')} />
      <HfDateField name="date" {...bind('date')} />
      <HfSelectField name="size" options={state.sizes} {...bind('size')} />
      <HfSelectField name="tints" multiple options="red,blue" {...bind('tints')} />
      <HfRadioGroup name="pet" clearable options="Cat,Dog" {...bind('pet')} />
      <HfCheckboxGroup name="days" options="Fri,Sat,Sun" {...bind('days')} />
      <HfCheckboxField name="agree" {...bind('agree')} />
      <HfFileField name="files" {...bind('files')} />
      <HfField name="own" {...bind('own')}>
        <input />
      </HfField>
      <HfOutput name="total" expression="amount * 2" />
      <HfGroup label="G">Some words</HfGroup>
      <HfGroup name="extra">
        {state.extras.map((name) => (
          <HfTextField key={name} name={name} />
        ))}
      </HfGroup>
      <HfRepeat name="rows">
        <HfTextField name="city" />
        {state.hasNote && <HfTextField name="note" />}
      </HfRepeat>
      <p>Last</p>
    </HfForm>
  );
}
