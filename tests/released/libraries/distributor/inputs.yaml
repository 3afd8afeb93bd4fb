# Our order forms say U, M, S and X, and we assume the worse where they say nothing.
format: 1
inputs:
  load:
    title: Shock class
    replaces: true
    type: text
    values:
      light: {synonyms: [U, smooth]}
      medium: {synonyms: [M]}
      heavy: {synonyms: [S, severe]}
      very_heavy: {synonyms: [X]}
    default: heavy
    synonyms: [shock class]
