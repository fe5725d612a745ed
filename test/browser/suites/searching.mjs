import { it } from 'node:test';
import { expectTexts } from '../example-page.mjs';

export function searching(open) {
  it('puts what was typed first, whatever its accents, case and order of words', async () => {
    const app = await open();
    for (const [query, name] of [
      ['REYKJAVIK', 'Reykjavík'],
      ['zürich', 'Zürich'],
      ['tromso', 'Tromsø'],
      ['giessen hesse', 'Gießen'],
      ['  france   paris ', 'Paris'],
      ['saint etienne', 'Saint-Étienne'],
      ['l’aquila', "L'Aquila"],
      ['london', 'London'],
      ['copenh', 'Copenhagen'],
    ]) {
      await app.searchBox.fill(query);
      await expectTexts(app.cell(0, 'Name'), name);
    }
    await app.searchBox.fill('reykjavik italy');
    await expectTexts(app.page.getByText('No city'), 'No city matches “reykjavik italy”.');
    await expectTexts(app.groups, 'All countries 0');
  });

  it('follows edits, and narrows to a country', async () => {
    const app = await open();
    await app.searchBox.fill('reykjavik');
    await expectTexts(app.groups, 'All countries 1', 'Iceland 1');
    await app.edit(0, 'Name', 'Smoky Bay');
    await expectTexts(app.cell(0, 'Name'), 'Smoky Bay');
    await app.searchBox.fill('');
    await app.group('Malta').click();
    await expectTexts(app.found, '69 of 50,000 cities');

    await app.searchBox.fill('smoky bay');
    await expectTexts(app.groups, 'All countries 1', 'Malta 0', 'Iceland 1');
    await app.group('Iceland').click();
    await expectTexts(app.cell(0, 'Name'), 'Smoky Bay');
    await app.click('Undo');
    await expectTexts(app.found, '0 of 50,000 cities');
  });
}
