format: 1
inputs:
  a:
    title: {en: A, de: A}
    help: Only English
#   ^ no-translation: 'de'
