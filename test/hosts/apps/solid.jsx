import 'hungryform';
import { For, Show } from 'solid-js';
import { createStore } from 'solid-js/store';

export function App({ initial }) {
  const [state, set] = createStore(initial);
  window.app = { get: () => state, set };
  const take = ({ detail }) => set('answers', detail.name, detail.value);
  return (
    <hf-form
      prop:errors={state.errors}
      on:hf-submit={({ detail }) => set({ errors: { text: `${detail.values.text} is taken` } })}
    >
      <hf-text-field name="text" prop:value={state.answers.text} on:hf-change={take} />
      <hf-text-area name="area" prop:value={state.answers.area} on:hf-change={take} />
      <hf-hidden-field name="hidden" prop:value={state.answers.hidden} on:hf-change={take} />
      <hf-number-field name="amount" prop:value={state.answers.amount} on:hf-change={take} />
      <hf-date-field name="date" prop:value={state.answers.date} on:hf-change={take} />
      <hf-select-field name="size" prop:options={state.sizes} prop:value={state.answers.size} on:hf-change={take} />
      <hf-select-field name="tints" multiple options="red,blue" prop:value={state.answers.tints} on:hf-change={take} />
      <hf-radio-group name="pet" clearable options="Cat,Dog" prop:value={state.answers.pet} on:hf-change={take} />
      <hf-checkbox-group name="days" options="Fri,Sat,Sun" prop:value={state.answers.days} on:hf-change={take} />
      <hf-checkbox-field name="agree" prop:value={state.answers.agree} on:hf-change={take} />
      <hf-file-field name="files" prop:value={state.answers.files} on:hf-change={take} />
      <hf-field name="own" prop:value={state.answers.own} on:hf-change={take}>
        <input />
      </hf-field>
      <hf-output name="total" expression="amount * 2" />
      <hf-group label="G">Some words</hf-group>
      <hf-group name="extra">
        <For each={state.extras}>{(name) => <hf-text-field name={name} />}</For>
      </hf-group>
      <hf-repeat name="rows">
        <hf-text-field name="city" />
        <Show when={state.hasNote}>
          <hf-text-field name="note" />
        </Show>
      </hf-repeat>
      <p>Last</p>
    </hf-form>
  );
}
