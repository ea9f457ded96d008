import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { screenPixels, startSite } from '../../test/support/pages.ts';

test('the form checks its fields, changes its theme and answers with a dialog', async () => {
  const site = await startSite(fileURLToPath(new URL('../themed-form', import.meta.url)));
  onTestFinished(() => site.close());
  const { page, errors } = await site.open();
  const email = page.getByRole('textbox', { name: 'Email' });

  await page.getByRole('textbox', { name: 'Name' }).fill('Ada <b>');
  await page.getByRole('button', { name: 'Sign up' }).click();
  await expect.poll(() => email.getAttribute('aria-invalid')).toBe('true');
  await page.keyboard.type('ada@example.com');
  expect(await email.inputValue()).toBe('ada@example.com');

  await page.getByRole('switch', { name: 'Dark' }).click();
  await expect.poll(async () => (await screenPixels(page))(700, 10)[1]).toBeLessThan(40);
  await page.getByRole('button', { name: 'Sign up' }).click();
  await page.getByRole('dialog', { name: 'Welcome, Ada <b>' }).getByText('without the newsletter').waitFor();
  expect(errors).toEqual([]);
});
