test("left out", () => {
  throw new Error("package.json leaves this test out");
});
