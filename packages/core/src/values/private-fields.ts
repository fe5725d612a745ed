function arePrivateFieldsHidden(): boolean {
  class Probe {
    readonly #field = 0;

    get field(): number {
      return this.#field;
    }
  }
  return Reflect.ownKeys(new Probe()).length === 0;
}

/**
 * False where Babel's loose mode has turned `#private` fields into properties, as React Native's
 * preset does. A freeze then locks them, so no cache may be kept in one.
 */
export const HAS_PRIVATE_FIELDS: boolean = /* @__PURE__ */ arePrivateFieldsHidden();
