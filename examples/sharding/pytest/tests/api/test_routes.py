import unittest


class Routes(unittest.TestCase):
    def test_root(self):
        self.assertEqual("/a/b".split("/")[1], "a")
