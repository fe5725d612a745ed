// Watches React through the hook that it offers to its developer tools, so the app needs no test code.

/** Call it before the page loads. It defines `probe` there, with the Redux `store` and `renders`. */
export function installProbe(page) {
  return page.addInitScript(() => {
    /** The flag that React sets on a component whose function it has called. */
    const PERFORMED_WORK = 1;
    const probe = (globalThis.probe = { store: undefined, renders: [] });

    function visit(fiber) {
      const { type, flags, memoizedProps: props, alternate: previous } = fiber;
      if (typeof type === 'function' && flags & PERFORMED_WORK) {
        probe.store ??= props.store;
        probe.renders.push({ component: type.name, props });
      }
      if (fiber.child === previous?.child) return; // React skipped all below.
      for (let child = fiber.child; child; child = child.sibling) visit(child);
    }

    globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
      renderers: new Map(),
      supportsFiber: true,
      inject: () => 1,
      onScheduleFiberRoot() {},
      onCommitFiberUnmount() {},
      onCommitFiberRoot: (_, root) => visit(root.current),
    };
  });
}

/** The rows and groups rendered since the last call, by name and by country code, once a render. */
export function takeRenders(page) {
  return page.evaluate(() => {
    const renders = globalThis.probe.renders.splice(0);
    // The compiler may add a number to a function's name.
    const of = (name) => renders.filter(({ component }) => component.replace(/\d+$/, '') === name);
    return {
      rows: of('CityRow').map(({ props }) => props.entry.city.name),
      groups: of('CountryGroup').map(({ props }) => props.country ?? 'all'),
    };
  });
}
