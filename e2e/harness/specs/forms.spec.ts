import { kilobytesBeyondNext } from '../../support/script-size';
import { expect, expectAccessible, hydrated, test, visit } from '../../support/test';

const field = (page, name) =>
  page.getByLabel(name, { exact: true }).or(page.getByRole('textbox', { name, exact: true }));
const save = (page) => page.getByRole('button', { name: 'Save' }).click();
const status = (page) => page.locator('form').getByRole('status');
const alert = (page) => page.locator('form').getByRole('alert');

async function fillIn(page) {
  await field(page, 'Title').fill('taken');
  await field(page, 'Password').fill('hunter22');
  await field(page, 'Day').fill('31 mars 2024');
  await field(page, 'Weight').fill('2,25');
  await field(page, 'Note').fill('one\ntwo');
  await field(page, 'First').uncheck();
  await field(page, 'Second').check();
}

async function expectKept(page) {
  await expect(field(page, 'Day')).toHaveValue('31 mars 2024');
  await expect(field(page, 'Weight')).toHaveValue('2,25');
  await expect(field(page, 'Note')).toHaveValue('one\ntwo');
  await expect(field(page, 'First')).not.toBeChecked();
  await expect(field(page, 'Second')).toBeChecked();
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', () => {
    test.use({ javaScriptEnabled });
    const open = (page, url) => (javaScriptEnabled ? visit(page, url) : page.goto(url));

    test('a form shows the server’s errors, keeps what was typed, and resets on success', async ({ page }) => {
      await open(page, '/app/fr/forms/action');
      await expect(field(page, 'Day')).toHaveValue('10 mars 2024');
      await expect(field(page, 'Weight')).toHaveValue('1,5');
      await fillIn(page);
      await save(page);
      await expect(field(page, 'Title')).toHaveAccessibleDescription('<b>Taken</b>');
      await expect(alert(page)).toHaveText('Not saved');
      await expectKept(page);
      await expect(field(page, 'Password')).toHaveValue(javaScriptEnabled ? 'hunter22' : '');
      expect(await page.content()).not.toContain('hunter22');

      await field(page, 'Title').fill('free');
      await field(page, 'Weight').fill('100');
      await save(page);
      await expect(field(page, 'Weight')).toHaveAccessibleDescription('Saisissez un nombre inférieur ou égal à 99,5');

      await field(page, 'Weight').fill('2,25');
      await save(page);
      await expect(status(page)).toHaveText(
        '{"title":"free","day":"2024-03-31","time":"14:05:00","weight":2.25,"button":"save"}',
      );
      await expect(field(page, 'Title')).toHaveValue('');
      await expect(field(page, 'Day')).toHaveValue('10 mars 2024');
      await expect(field(page, 'First')).toBeChecked();
      await expect(page.locator('[aria-invalid]')).toHaveCount(0);
    });

    test('fields submit with a plain form', async ({ page }) => {
      await open(page, '/app/en/forms/native');
      await field(page, 'Query').fill('tea');
      await field(page, 'All').check();
      await field(page, 'Query').press('Enter');
      await expect(page.locator('pre')).toHaveText('{"q":"tea","day":"10/03/2024","n":"2","all":"on"}');
    });
  });
}

test('a day is shown, edited and stored as that day, in Los Angeles as in UTC', async ({ page }) => {
  await visit(page, '/app/en/forms/action');
  await expect(field(page, 'Day')).toHaveValue('10 March 2024');
  await expect(field(page, 'Time')).toHaveValue('14h05');
  await field(page, 'Day').fill('5 march 2024');
  await page.getByRole('button', { name: 'Choose a date' }).click();
  await expect(page.getByRole('button', { name: /March 4, 2024/ })).toBeDisabled();
  await page.getByRole('button', { name: /March 10, 2024/ }).click();
  await field(page, 'Title').fill('x');
  await save(page);
  await expect(status(page)).toContainText('"day":"2024-03-10"');
});

test('a lost connection, a stray error and a redirect', async ({ page, allowedErrors }) => {
  allowedErrors.push(/Failed to fetch|ERR_FAILED/);
  await visit(page, '/app/fr/forms/action');
  await fillIn(page);
  await page.route('**/forms/action', (route) => route.abort(), { times: 1 });
  await save(page);
  await expect(alert(page)).toContainText('L’envoi a échoué');
  await expectKept(page);

  await save(page);
  await expect(field(page, 'Title')).toBeFocused();
  await expectAccessible(page);
  await field(page, 'Title').fill('stray');
  await expect(field(page, 'Title')).not.toHaveAttribute('aria-invalid');
  await save(page);
  await expect(alert(page)).toHaveText('No field has this name');

  await field(page, 'Title').fill('leave');
  await save(page);
  await expect(page).toHaveURL('/app/en/forms/native');
});

test('a form is sent once while its action runs', async ({ page }) => {
  await visit(page, '/app/en/forms/action');
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  let posts = 0;
  await page.route('**/forms/action', async (route) => {
    posts++;
    await gate;
    await route.continue();
  });
  await field(page, 'Title').fill('once');
  await page.getByRole('button', { name: 'Save' }).dblclick();
  await expect(page.locator('form')).toHaveAttribute('aria-busy', 'true');
  await expect(page.getByTestId('progress')).toHaveText('Sending');
  release();
  await expect(status(page)).toContainText('once');
  await expect(page.getByTestId('progress')).toHaveText('Idle');
  expect(posts).toBe(1);
});

test('common props from a Server Component, and a link under the base path', async ({ page }) => {
  await visit(page, '/app/en/forms/action');
  await expect(page.locator('form')).toHaveCSS('width', '480px');
  await expect(page.locator('#title')).toHaveCSS('color', 'rgb(0, 0, 128)');
  await expect(field(page, 'Locked')).toBeDisabled();
  await expect(page.getByRole('link', { name: 'Elsewhere' })).toHaveAttribute('href', '/app/en/forms/native');
});

test('a refused field stops a plain form, and a reset clears the messages', async ({ page }) => {
  await visit(page, '/app/en/forms/native');
  await expect(field(page, 'All')).toBeChecked({ indeterminate: true });
  await field(page, 'All').check();
  await field(page, 'Count').fill('6');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(field(page, 'Query')).toBeFocused();
  await expect(field(page, 'Count')).toHaveAccessibleDescription('Enter a number of at most 5');

  // The message that leaving this field brings up must not move the button from under the click.
  await field(page, 'Day').fill('soon');
  await page.getByRole('button', { name: 'Reset' }).click({ delay: 50, position: { x: 10, y: 4 } });
  await expect(field(page, 'Day')).toHaveValue('10/03/2024');
  await expect(field(page, 'Count')).toHaveAttribute('aria-valuetext', '2 kg');
  await expect(field(page, 'All')).toBeChecked({ indeterminate: true });
  await expect(page.locator('[aria-invalid]')).toHaveCount(0);
  await expect(page).toHaveURL('/app/en/forms/native');
});

test('what is typed before hydration reaches a controlled field’s owner', async ({ page }) => {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => gate.then(() => route.continue()));
  await page.goto('/app/en/forms/island', { waitUntil: 'commit' });
  await field(page, 'Text').fill('early');
  await field(page, 'Agreed').check();
  await field(page, 'Day').fill('2024-04-01');
  release();
  await hydrated(page);
  await expect(page.locator('pre')).toHaveText('["early",true,"2024-04-01"]');
  await expect(field(page, 'Text')).toHaveValue('early');
});

test('controlled fields follow their owner, and a custom validator rules the calendar', async ({ page }) => {
  await visit(page, '/app/en/forms/island');
  const day = field(page, 'Day');
  await day.fill('2024-0');
  await day.pressSequentially('5-06');
  await expect(page.locator('pre')).toContainText('2024-05-06');
  await page.getByRole('button', { name: 'Next week' }).click();
  await expect(day).toHaveValue('2024-05-13');
  await day.fill('nonsense');
  await day.blur();
  await expect(day).toHaveValue('2024-05-13');

  await field(page, 'Fixed number').press('ArrowUp');
  await expect(field(page, 'Fixed number')).toHaveValue('7');
  await field(page, 'Fixed box').click();
  await expect(field(page, 'Fixed box')).toBeChecked();
  await field(page, 'Text').fill('mine');
  await field(page, 'Agreed').check();
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(field(page, 'Text')).toHaveValue('mine');
  await expect(field(page, 'Agreed')).toBeChecked();

  await day.press('Alt+ArrowDown');
  await expect(page.locator('.Wt-cal th').first()).toHaveText('M');
  await expect(page.getByRole('button', { name: /May 18, 2024/ })).toBeDisabled();
});

test('a calendar in a modal dialog takes the first Escape', async ({ page }) => {
  await visit(page, '/app/en/forms/dialog');
  await page.getByRole('button', { name: 'Open' }).click();
  const toggle = page.getByRole('button', { name: 'Choose a date' });
  await toggle.click();
  await page.getByRole('button', { name: /March 20, 2024/ }).click();
  await expect(field(page, 'Day')).toHaveValue('2024-03-20');
  await toggle.click();
  await expect(page.getByRole('grid')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('grid')).toBeHidden();
  await expect(toggle).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a dialog’s form explains every failure and keeps what was typed, and follows a redirect', async ({
  page,
  allowedErrors,
}) => {
  allowedErrors.push(
    /status of (404|500|502)|NEXT_HTTP_ERROR|Server Components render|React error #441|unexpected response|Connection closed|React error #412/,
  );
  await visit(page, '/app/en/forms/dialog');
  await page.getByRole('button', { name: 'Edit' }).click();
  const problem = page.getByRole('dialog').getByRole('alert');
  await save(page);
  await expect(problem).toHaveText(/^Note: ./);
  await page.getByRole('tab', { name: 'Second' }).click();
  await page.locator('[name=note]').fill('Kept');
  await expect(problem).toBeEmpty();
  await page.getByRole('tab', { name: 'First' }).click();

  const answers = {
    gateway: { status: 502, contentType: 'text/html', body: 'Bad gateway' },
    'cut short': { contentType: 'text/x-component', body: '' },
  };
  // Each failure follows a refusal, so that its message is known to be its own.
  for (const failure of ['throw', 'missing', 'silent', ...Object.keys(answers)]) {
    await field(page, 'Outcome').fill('refuse');
    await save(page);
    await expect(problem).toHaveText('Note: Too plain');
    if (failure in answers) {
      const isAction = (route) => route.request().method() === 'POST';
      await page.route('**/forms/dialog', (route) =>
        isAction(route) ? route.fulfill(answers[failure]) : route.fallback(),
      );
    }
    await field(page, 'Outcome').fill(failure);
    await save(page);
    await expect(problem, failure).toContainText('still here');
    await expect(field(page, 'Outcome')).toHaveValue(failure);
    await expect(page.locator('[name=note]')).toHaveValue('Kept');
    await page.unrouteAll();
  }

  await field(page, 'Outcome').fill('leave');
  await save(page);
  await expect(page).toHaveURL('/app/en/forms/native');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect.poll(() => page.evaluate(() => sessionStorage.getItem('result'))).toBe('rejected');
});

test('a form without a date field stays within 25 kB, so it has no calendar', async ({ page }) => {
  expect(await kilobytesBeyondNext(page, '/app/en/forms/budget')).toBeLessThanOrEqual(25);
});

test('the calendar’s code comes after the page, and before it is opened', async ({ page, context }) => {
  const calendar = page.waitForResponse(
    async (response) => response.url().endsWith('.js') && (await response.text()).includes('Wt-cal-grid'),
  );
  const html = await (await visit(page, '/app/en/forms/native')).text();
  expect(html).not.toContain((await calendar).url().split('/').at(-1));
  await context.route('**/*.js', (route) => route.abort());
  await page.getByRole('button', { name: 'Choose a date' }).click();
  await expect(page.getByRole('grid')).toBeVisible();
});
