"""HPV transmission and cervical cancer, person by person. docs/hpv-model.md gives the method."""
