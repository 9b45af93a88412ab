import 'hungryform';

export const appWith = (initial) => ({
  compilerOptions: { isCustomElement: (tag) => tag.startsWith('hf-') },
  data: () => ({ ...initial, isMounted: false }),
  mounted() {
    this.isMounted = true;
    window.app = { get: () => this.$data, set: (patch) => void Object.assign(this, patch) };
  },
  template: `<hf-form :defer-hydration="!isMounted" :errors.prop="errors" @hf-submit="errors = { text: $event.detail.values.text + ' is taken' }">
    <hf-text-field name="text" v-model="answers.text" />
    <hf-text-area name="area" v-model="answers.area" />
    <hf-hidden-field name="hidden" v-model="answers.hidden" />
    <hf-number-field name="amount" v-model="answers.amount" />
    <hf-date-field name="date" v-model="answers.date" />
    <hf-select-field name="size" :options.prop="sizes" v-model="answers.size" />
    <hf-select-field name="tints" multiple options="red,blue" v-model="answers.tints" />
    <hf-radio-group name="pet" clearable options="Cat,Dog" v-model="answers.pet" />
    <hf-checkbox-group name="days" options="Fri,Sat,Sun" v-model="answers.days" />
    <hf-checkbox-field name="agree" v-model="answers.agree" />
    <hf-file-field name="files" v-model="answers.files" />
    <hf-field name="own" v-model="answers.own"><input /></hf-field>
    <hf-output name="total" expression="amount * 2" />
    <hf-group label="G">Some words</hf-group>
    <hf-group name="extra">
      <hf-text-field v-for="name in extras" :key="name" :name="name" />
    </hf-group>
    <hf-repeat name="rows">
      <hf-text-field name="city" />
      <hf-text-field v-if="hasNote" name="note" />
    </hf-repeat>
    <p>Last</p>
  </hf-form>`,
});
