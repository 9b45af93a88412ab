import 'hungryform';
import { useActionState } from 'react';

const TAKEN = { errors: { a_user: 'Taken' } };

/** Ends when the test calls `finish`. The same errors come back as the same object, which React does not assign again. */
async function register(_, post) {
  window.posts.push(Object.fromEntries(post));
  await new Promise((resolve) => (window.finish = resolve));
  return post.get('a_user') === 'ana' ? TAKEN : {};
}

export function App({ initial: { isOnButton, onSubmit } }) {
  const [state, action, isPending] = useActionState(register, {});
  window.posts ??= [];
  return (
    <form action={isOnButton ? undefined : action} onSubmit={onSubmit} aria-busy={isPending}>
      <hf-form name="sign-up" persist="local" errors={state.errors}>
        <hf-page name="a">
          <hf-text-field name="user" />
        </hf-page>
        <hf-page name="b">
          <hf-text-field name="city" />
        </hf-page>
      </hf-form>
      <input name="plain" aria-label="Plain" />
      <button formAction={isOnButton ? action : undefined}>Join</button>
      <button type="reset">Wipe</button>
      <button type="button" onClick={({ target }) => target.form.reset()}>
        Begin anew
      </button>
    </form>
  );
}
