import { mount, Theme } from '@chromaview/core';
import { Button, CheckBox, Dialog, EditText, LinearLayout, ScrollView } from '@chromaview/widgets';
import { SeekBar, Spinner, Switch, TextView } from '@chromaview/widgets';

const root = await mount(document.querySelector('#app')!);
const layoutParams = { width: 'match_parent' } as const;

const name = new EditText({ label: 'Name', autocomplete: 'name', layoutParams });
const email = new EditText({ label: 'Email', inputMode: 'email', autocomplete: 'email', layoutParams });
const plan = new Spinner({ label: 'Plan', options: ['Free', 'Studio', 'Agency'], value: 'Free', layoutParams });
const news = new CheckBox({ text: 'Send me the newsletter' });
const hue = new SeekBar({ label: 'Accent hue', max: 360, value: 190, layoutParams, onChange: restyle });
const dark = new Switch({ text: 'Dark', onChange: restyle });

function restyle(): void {
  root.theme = Theme.fromSeed(`oklch(0.65 0.16 ${hue.value})`, { dark: dark.checked });
}

function submit(): void {
  name.error = name.text.trim() ? null : 'Enter a name.';
  email.error = /^\S+@\S+$/.test(email.text) ? null : 'Enter an address such as name@example.com.';
  const invalid = [name, email].find((field) => field.error);
  if (invalid) {
    invalid.requestFocus();
    return;
  }
  const message = `You are on the ${plan.value} plan, ${news.checked ? 'with' : 'without'} the newsletter.`;
  new Dialog({ title: `Welcome, ${name.text}`, message, actions: [{ text: 'Close', primary: true }] }).show(root);
}

restyle();
root.contentView = new ScrollView({
  content: new LinearLayout({
    orientation: 'vertical',
    gap: 16,
    padding: 24,
    layoutParams: { width: 380 },
    children: [
      new TextView({ text: 'Create an account', textStyle: 'headlineSmall', semantics: { role: 'heading', level: 1 } }),
      name,
      email,
      plan,
      news,
      hue,
      dark,
      new Button({ text: 'Sign up', onClick: submit }),
    ],
  }),
});
