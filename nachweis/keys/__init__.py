"""The vocabulary of the project file, as pydantic types."""
