/** A value object that is equal by id, whatever its name. */
export class Person {
  constructor(
    readonly id: number,
    readonly name: string,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Person && other.id === this.id;
  }

  hashCode(): number {
    return this.id;
  }
}
