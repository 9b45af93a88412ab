import 'hungryform';
import { useState } from 'preact/hooks';

export function App({ initial }) {
  const [state, setState] = useState(initial);
  const set = (patch) => setState((before) => ({ ...before, ...patch }));
  globalThis.app = { get: () => state, set };
  const bind = (name) => ({
    value: state.answers[name] ?? '',
    'onhf-change': ({ detail }) =>
      setState((before) => ({ ...before, answers: { ...before.answers, [name]: detail.value } })),
  });
  return (
    <hf-form
      errors={state.errors}
      onhf-submit={({ detail }) => set({ errors: { text: `${detail.values.text} is taken` } })}
    >
      <hf-text-field name="text" {...bind('text')} />
      <hf-text-area name="area" {...bind('area')} />
      <hf-hidden-field name="hidden" {...bind('hidden')} />
      <hf-number-field name="amount" {...bind('amount')} />
      <hf-date-field name="date" {...bind('date')} />
      <hf-select-field name="size" options={state.sizes} {...bind('size')} />
      <hf-select-field name="tints" multiple options="red,blue" {...bind('tints')} />
      <hf-radio-group name="pet" clearable options="Cat,Dog" {...bind('pet')} />
      <hf-checkbox-group name="days" options="Fri,Sat,Sun" {...bind('days')} />
      <hf-checkbox-field name="agree" {...bind('agree')} />
      <hf-file-field name="files" {...bind('files')} />
      <hf-field name="own" {...bind('own')}>
        <input />
      </hf-field>
      <hf-output name="total" expression="amount * 2" />
      <hf-group label="G">Some words</hf-group>
      <hf-group name="extra">
        {state.extras.map((name) => (
          <hf-text-field key={name} name={name} />
        ))}
      </hf-group>
      <hf-repeat name="rows">
        <hf-text-field name="city" />
        {state.hasNote && <hf-text-field name="note" />}
      </hf-repeat>
      <p>Last</p>
    </hf-form>
  );
}
