import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

const STORAGE_KEY = 'keepsake-time-travel';
const COLUMNS = ['Name', 'Region', 'Country', 'Latitude', 'Longitude'];
const PATIENCE_MS = 10_000;

/** Waits until the elements that `locator` finds have the `expected` texts, one each. */
export async function expectTexts(locator, ...expected) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const texts = (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));
    try {
      return assert.deepEqual(texts, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(25);
  }
}

/** The time-travel example, reached by its roles and labels. */
export class ExamplePage {
  /** Whatever the page has thrown, or logged as an error or a warning. */
  problems = [];

  constructor(page) {
    page.on('pageerror', (error) => this.problems.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) this.problems.push(message.text());
    });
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
    this.changes = page.getByRole('list', { name: 'Changes' }).getByRole('listitem');
  }

  async open(url) {
    await this.page.goto(url);
    await this.grid.waitFor();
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

  stored() {
    return this.page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY);
  }

  store(text) {
    return this.page.evaluate((entry) => localStorage.setItem(...entry), [STORAGE_KEY, text]);
  }
}
