import fc from "fast-check";
import { expect, it } from "vitest";
import { Shelf } from "../../../../lib/leaks/lifetimes/users/shelf.ts";

const shelfOf = (texts) => new Shelf(Object.entries(texts).map(([name, text]) => ({ name, text })));
const namesOf = (sources) => sources.map(({ name }) => name);

it("finds a phrase only where it splits no word", () => {
  const shelf = shelfOf({ a: "class A extends Card {}", b: "class B extends CardList {}", c: "discard(Card$, #card)" });
  expect(namesOf(shelf.holding("extends Card"))).toEqual(["a"]);
  expect(namesOf(shelf.holding("Card"))).toEqual(["a"]);
  expect(namesOf(shelf.holding("#card"))).toEqual(["c"]);
});

it("finds a tag in components, however its words are joined", () => {
  const shelf = shelfOf({
    "a.vue": "<my-card />",
    "b.svelte": "<MyCard>",
    "c.vue": "<MyCards>",
    "d.tsx": "<MyCard />",
  });
  expect(namesOf(shelf.placing("MyCard"))).toEqual(["a.vue", "b.svelte"]);
});

it("gives the same answers after many searches as at the first", () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom("a", "b", "$", "é", "-", ".", " "), maxLength });
  fc.assert(
    fc.property(fc.array(text(12)), text(4), (texts, phrase) => {
      const worn = shelfOf(texts);
      for (let search = 0; search < 100; search++) worn.holding(String(search));
      expect(worn.holding(phrase)).toEqual(shelfOf(texts).holding(phrase));
    }),
    { seed: 1, numRuns: 300 },
  );
});

it("does not read the other texts again, once it has been searched often", () => {
  let reads = 0;
  const sources = Array.from({ length: 200 }, (_, index) => ({
    get text() {
      reads++;
      return `class Owner${index} {}`;
    },
  }));
  const shelf = new Shelf(sources);
  for (let index = 0; index < 100; index++) shelf.holding(`Owner${index}`);
  reads = 0;
  expect(shelf.holding("class Owner150")).toHaveLength(1);
  expect(reads).toBe(1);
});
