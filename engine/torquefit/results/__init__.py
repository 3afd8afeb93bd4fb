"""The public result types. Each is defined once; its JSON and its OpenAPI schema follow from its fields."""
