test("a path that looks like a pattern", () => expect("[id]").toHaveLength(4));
