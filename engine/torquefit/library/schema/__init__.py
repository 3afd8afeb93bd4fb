"""The file formats, as pydantic models: they give both the validation and the JSON Schema."""
