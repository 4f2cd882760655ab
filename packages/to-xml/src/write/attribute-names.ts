/** Up to this many names, a search for a duplicate is quicker than a set. */
const FEW = 16;

/** The names of the attributes in the start tag that is being written. */
export class AttributeNames {
  count = 0;
  private readonly few: string[] = [];
  private many: Set<string> | undefined = undefined;

  has(name: string): boolean {
    if (this.count > FEW) return this.many!.has(name);
    for (let index = 0; index < this.count; index++) {
      if (this.few[index] === name) return true;
    }
    return false;
  }

  add(name: string): void {
    if (this.count < FEW) this.few[this.count] = name;
    else this.addToMany(name);
    this.count++;
  }

  clear(): void {
    this.count = 0;
  }

  private addToMany(name: string): void {
    if (this.count === FEW) this.many = new Set(this.few);
    this.many!.add(name);
  }
}
