import { loadForm } from 'hungryform/server';
import { SignUp } from './sign-up';

const form = loadForm(
  '<hf-form><hf-text-field name="user" none-of="ana" none-of-message="Taken"></hf-text-field></hf-form>',
);

async function register(_, post) {
  'use server';
  const { errors } = await form.validate(post);
  return { errors };
}

export default function Page() {
  return <SignUp register={register} />;
}
