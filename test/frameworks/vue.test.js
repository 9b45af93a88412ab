import { all, control, enter, expect } from '../support/form.js';
import { drawn, frameWith, itHydrates } from './shared.js';

const compilerOptions = { isCustomElement: (tag) => tag.startsWith('hf-') };

async function mountApp(template, data) {
  const frame = await frameWith('vue');
  const state = frame.page.Vue.createApp({ template, compilerOptions, data: () => data }).mount(frame.app);
  await frame.settled();
  return { ...frame, state };
}

describe('Vue 3', () => {
  it('binds values, v-model, typed properties and events', async () => {
    const { form, state, settled, logs } = await mountApp(
      `<hf-form :params="{ plan }" @hf-navigate="turns.push($event.detail.to)">
        <hf-page name="a">
          <hf-text-field name="name" v-model="name" required :maxlength="limit"></hf-text-field>
          <hf-checkbox-group name="tags" :options="['x', 'y']" :value="tags" @hf-change="tags = $event.detail.value" dependency="plan"></hf-checkbox-group>
        </hf-page><hf-page name="b" visible="false"></hf-page><hf-page name="c"></hf-page></hf-form>`,
      { name: 'Start', tags: ['y'], plan: null, limit: null, turns: [] },
    );
    expect({ ...form().values }).to.deep.equal({ a_name: 'Start' });
    await enter(control(form(), 'a_name'), 'Typed');
    Object.assign(state, { plan: 'pro', limit: 3 });
    await settled();
    control(form(), 'a_tags').click();
    await settled();
    expect([state.name, [...state.tags], await form().next()]).to.deep.equal(['Typed', ['x', 'y'], false]);
    Object.assign(state, { name: 'Set again', limit: null });
    await settled();
    expect([control(form(), 'a_name').value, await form().next(), [...state.turns], logs]).to.deep.equal([
      'Set again',
      true,
      ['c'],
      [],
    ]);
  });

  it('keeps answers when children come, go and change places', async () => {
    const { form, state, settled, logs } = await mountApp(
      '<hf-form><hf-text-field v-for="name in names" :key="name" :name="name" /><hf-text-field v-if="last" name="z" /></hf-form>',
      { names: ['a', 'b'], last: true },
    );
    for (const name of ['a', 'z']) await enter(control(form(), name), name.toUpperCase());
    Object.assign(state, { names: ['b', 'c', 'a'], last: false });
    await settled();
    state.last = true;
    await settled();
    expect([drawn(form()), all(form(), 'input').map(({ value }) => value), logs]).to.deep.equal([
      ['b', 'c', 'a', 'z', 'Submit'],
      ['', '', 'A', 'Z'],
      [],
    ]);
  });

  itHydrates('vue', async ({ Vue }) => {
    const { h } = Vue;
    const App = {
      data: () => ({ name: '' }),
      render() {
        return h('hf-form', { onHfChange: ({ detail }) => (this.name = detail.value) }, [
          h('hf-page', { name: 'a' }, [
            h('p', { id: 'echo' }, this.name),
            h('hf-text-field', { name: 'early' }),
            h('hf-text-field', { name: 'name', required: true }),
            h('hf-select-field', { name: 'pet' }, [h('option', 'Cat')]),
          ]),
          h('hf-page', { name: 'b' }),
        ]);
      },
    };
    return {
      html: await Vue.renderToString(Vue.createSSRApp(App)),
      hydrate: (container) => Vue.createSSRApp(App).mount(container),
    };
  });
});
