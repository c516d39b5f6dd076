let rows;

beforeAll(async () => {
  rows = await new Promise((resolve) => setTimeout(resolve, 300, [1, 2]));
});

describe("rows", () => {
  test.each([1, 2])("hold %i", (row) => expect(rows).toContain(row));
});
