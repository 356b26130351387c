"""Do the tests of the standards notice a wrong constant? See docs/validation.md."""
