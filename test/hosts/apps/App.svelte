<script>
  import 'hungryform';

  const { initial } = $props();
  const model = $state(initial);
  let isMounted = $state(false);
  const take = ({ detail }) => { model.answers[detail.name] = detail.value; };
  const refuse = ({ detail }) => { model.errors = { text: `${detail.values.text} is taken` }; };
  $effect(() => {
    isMounted = true;
    window.app = { get: () => model, set: (patch) => void Object.assign(model, patch) };
  });
</script>

<hf-form defer-hydration={isMounted ? null : ''} errors={model.errors} onhf-submit={refuse}>
  <hf-text-field name="text" value={model.answers.text} onhf-change={take}></hf-text-field>
  <hf-text-area name="area" value={model.answers.area} onhf-change={take}></hf-text-area>
  <hf-hidden-field name="hidden" value={model.answers.hidden} onhf-change={take}></hf-hidden-field>
  <hf-number-field name="amount" value={model.answers.amount} onhf-change={take}></hf-number-field>
  <hf-date-field name="date" value={model.answers.date} onhf-change={take}></hf-date-field>
  <hf-select-field name="size" options={model.sizes} value={model.answers.size} onhf-change={take}></hf-select-field>
  <hf-select-field name="tints" multiple options="red,blue" value={model.answers.tints} onhf-change={take}></hf-select-field>
  <hf-radio-group name="pet" clearable options="Cat,Dog" value={model.answers.pet} onhf-change={take}></hf-radio-group>
  <hf-checkbox-group name="days" options="Fri,Sat,Sun" value={model.answers.days} onhf-change={take}></hf-checkbox-group>
  <hf-checkbox-field name="agree" value={model.answers.agree} onhf-change={take}></hf-checkbox-field>
  <hf-file-field name="files" value={model.answers.files} onhf-change={take}></hf-file-field>
  <hf-field name="own" value={model.answers.own} onhf-change={take}><input /></hf-field>
  <hf-output name="total" expression="amount * 2"></hf-output>
  <hf-group label="G">Some words</hf-group>
  <hf-group name="extra">
    {#each model.extras as name (name)}<hf-text-field {name}></hf-text-field>{/each}
  </hf-group>
  <hf-repeat name="rows">
    <hf-text-field name="city"></hf-text-field>
    {#if model.hasNote}<hf-text-field name="note"></hf-text-field>{/if}
  </hf-repeat>
  <p>Last</p>
</hf-form>
