import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

const COLUMNS = ['Name', 'Region', 'Country', 'Latitude', 'Longitude'];
const PATIENCE_MS = 30_000;

/** Runs `check` until it no longer throws. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(25);
  }
}

/** Waits until the elements that `locator` finds have the `expected` texts, one each. */
export function expectTexts(locator, ...expected) {
  return eventually(async () => {
    const texts = (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));
    assert.deepEqual(texts, expected);
  });
}

/** An array that gains whatever the page throws, or logs as an error or a warning. */
export function collectProblems(page) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  return problems;
}

/** The time-travel example, reached by its roles and labels. */
export class ExamplePage {
  constructor(page) {
    this.problems = collectProblems(page);
    const statusOf = (name) => page.getByRole('region', { name }).getByRole('status');
    this.page = page;
    this.grid = page.getByRole('grid');
    this.currentCell = page.getByRole('gridcell', { selected: true });
    this.editor = this.grid.getByRole('textbox');
    this.searchBox = page.getByRole('searchbox');
    this.slider = page.getByRole('slider');
    this.alert = page.getByRole('alert');
    this.found = statusOf('Cities');
    this.step = statusOf('History').locator('strong');
    this.saveStatus = page.locator('.save-status');
    this.groups = page.getByRole('radiogroup').locator('label');
    this.changes = page.getByRole('list', { name: 'Changes' }).getByRole('listitem');
  }

  /** Waits for the table, or for the message that takes its place. */
  async open(url) {
    await this.page.goto(url);
    await this.grid.or(this.alert).first().waitFor();
  }

  reload() {
    return this.open(this.page.url());
  }

  /** `row` counts from 0, below the header. */
  cell(row, column) {
    const cells = this.grid.locator(`[aria-rowindex="${row + 2}"]`).getByRole('gridcell');
    return cells.nth(COLUMNS.indexOf(column));
  }

  click(name) {
    return this.page.getByRole('button', { name }).click();
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async edit(row, column, text) {
    await this.cell(row, column).dblclick();
    await this.editor.fill(text);
    await this.press('Enter');
  }

  async compare(from, to) {
    await this.page.getByRole('combobox', { name: 'From' }).selectOption({ label: from });
    await this.page.getByRole('combobox', { name: 'To' }).selectOption({ label: to });
  }

  /** Makes a step of each of three edits. The first rows are A Baña and A Coruña, in Spain. */
  async makeThreeEdits() {
    await this.edit(0, 'Name', 'A Baña Nova');
    await this.edit(1, 'Latitude', '-12.5');
    await this.edit(0, 'Country', 'fr');
    await expectTexts(this.step, 'Step 3 of 3');
  }

  /** The entry of a country in the list, with its count. */
  group(name) {
    return this.groups.filter({ hasText: name });
  }

  saved() {
    return expectTexts(this.saveStatus, 'Saved');
  }
}
