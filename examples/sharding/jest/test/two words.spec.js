test("a path with a space", () => expect("a b".split(" ")).toEqual(["a", "b"]));
