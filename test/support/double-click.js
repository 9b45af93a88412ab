/** The test runner command `double-click`: two real clicks on one spot. */
export const doubleClick = () => ({
  name: 'double click',
  async executeCommand({ command, payload, session: { browser, id } }) {
    if (command !== 'double-click') return undefined;
    const [x, y] = payload;
    if (browser.driver) {
      const click = [
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      const actions = [{ type: 'pointerMove', x, y }, ...click, { type: 'pause', duration: 100 }, ...click];
      await browser.driver.performActions([{ type: 'pointer', id: 'mouse1', actions }]);
      return true;
    }
    await browser.getPage(id).mouse.click(x, y, { count: 2, delay: 100 });
    return true;
  },
});
