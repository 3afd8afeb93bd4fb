"""What headers, remarks and cells mean, by the vocabulary of the library."""
