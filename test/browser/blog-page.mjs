import assert from 'node:assert/strict';
import { storedItems } from './database.mjs';
import { collectProblems, eventually, expectTexts } from './example-page.mjs';

/** The blog example, reached by its roles and labels. */
export class BlogPage {
  constructor(page) {
    this.problems = collectProblems(page);
    this.page = page;
    this.titles = page.getByRole('heading', { level: 2 });
    this.authors = page.getByRole('listitem');
    this.position = page.getByRole('status');
    this.searchBox = page.getByRole('searchbox');
    this.alert = page.getByRole('alert');
  }

  /** Waits for the posts, or for the message that takes their place. */
  async open(url) {
    await this.page.goto(url);
    await this.searchBox.or(this.alert).first().waitFor();
  }

  /** A button of the page, or of the post that has `title`. */
  button(name, title) {
    const has = this.page.getByRole('heading', { name: title, exact: true });
    const within = title ? this.page.getByRole('article').filter({ has }) : this.page;
    return within.getByRole('button', { name });
  }

  click(name, title) {
    return this.button(name, title).dispatchEvent('click');
  }

  async fetch() {
    await this.click('Fetch posts');
    await expectTexts(this.authors, 'Kitchen: 15', 'Garden: 15', 'Workshop: 15');
  }

  async publish(title, author) {
    await this.page.getByLabel('New title').fill(title);
    await this.page.getByLabel('Written by').selectOption(author);
    await this.click('Publish');
    await expectTexts(this.titles.first(), title);
  }

  async rename(title, next) {
    await this.click('Edit', title);
    await this.page.getByLabel('Title', { exact: true }).fill(next);
    await this.click('Save', title);
  }

  /** Waits until `text` is in localStorage, where redux-persist writes, or in the journal. */
  async stored(text) {
    const hasJournal = this.page.url().includes('journal');
    const read = async () =>
      hasJournal ? JSON.stringify(await storedItems(this.page, {}, 'keepsake')) : this.oldItem();
    await eventually(async () => assert.ok((await read())?.includes(text), `${text} is stored`));
  }

  /** What redux-persist has stored. */
  oldItem() {
    return this.page.evaluate(() => globalThis.localStorage.getItem('persist:blog'));
  }
}
